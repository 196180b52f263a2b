package dev.lacuna.standalone.cli;

import static dev.lacuna.engine.text.Labels.printable;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.text.Faults;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** What the user is told when a command throws, and the exit status. */
record CommandFailure(int status, String message) {
    static final int OTHER = 1;
    static final int BAD_INPUT = 2;
    static final int NOT_FITTED = 3;

    static CommandFailure of(Throwable thrown) {
        if (thrown instanceof RefusedException refused) {
            return new CommandFailure(BAD_INPUT, Faults.render(refused.faults()));
        }
        if (thrown instanceof FitException) {
            return new CommandFailure(NOT_FITTED, printable("The model could not be fitted. " + thrown.getMessage()));
        }
        if (thrown instanceof OutOfMemoryError) {
            return new CommandFailure(
                    OTHER,
                    "Out of memory, with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Give Java more, as in LACUNA_JAVA_OPTS=-Xmx8g.");
        }
        if (thrown instanceof IOException problem) {
            return new CommandFailure(OTHER, printable(describe(problem)));
        }
        // Thread pools and streams wrap what went wrong.
        Throwable cause = thrown.getCause();
        return cause != null ? of(cause) : new CommandFailure(OTHER, "Internal error (--debug shows where): " + thrown);
    }

    /** Our own messages say what could not be done; the cause, if there is one, says why. */
    private static String describe(IOException problem) {
        Throwable cause = problem.getCause();
        return cause != null ? problem.getMessage() + ": " + reason(cause) : reason(problem);
    }

    /** The JDK gives the commonest file errors no words, only a path and a type. */
    private static String reason(Throwable problem) {
        if (problem instanceof FileSystemException file && file.getReason() == null) {
            if (file instanceof AccessDeniedException) {
                return "permission denied for " + file.getFile();
            }
            if (file instanceof NoSuchFileException) {
                return file.getFile() + " does not exist";
            }
            if (file instanceof FileAlreadyExistsException) {
                return "the file " + file.getFile() + " is in the way";
            }
        }
        String message = problem.getMessage();
        return message != null ? message : problem.getClass().getSimpleName();
    }
}
