package dev.lacuna.platform.events;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.platform.errors.Causes;
import java.util.List;

/** Why a run failed. The message is for the run's owner and may quote their data: do not log it. */
public record Failure(Kind kind, String message) {
    private static final int LONGEST_MESSAGE = 4000;

    /** Where the cause lies. */
    public enum Kind {
        @JsonProperty("input")
        INPUT,
        @JsonProperty("fit")
        FIT,
        @JsonProperty("internal")
        INTERNAL
    }

    public Failure {
        // Bounded, so that news of a failure can always be sent.
        message = message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "..." : message;
    }

    public static Failure of(String step, Throwable error) {
        if (error instanceof FitException) {
            return new Failure(Kind.FIT, String.valueOf(error.getMessage()));
        }
        return new Failure(Kind.INTERNAL, "The " + step + " step failed: " + Causes.root(error));
    }

    public static Failure refusal(List<Fault> faults) {
        String more = faults.size() > 1 ? " (The first of " + faults.size() + " faults.)" : "";
        return new Failure(Kind.INPUT, faults.get(0).message() + more);
    }

    public static Failure decode(byte[] data) {
        return EventJson.read(data, Failure.class);
    }
}
