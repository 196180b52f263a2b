package dev.lacuna.engine.input;

import org.jspecify.annotations.Nullable;

/**
 * One thing wrong with a plan or its data. The message is a whole sentence for the person who must mend it. It may
 * quote their data, so it goes to them and never into a log.
 *
 * @param row the file's line or record, counted from 1
 */
public record Fault(
        String message,
        @Nullable String file,
        @Nullable Integer row,
        @Nullable String column,
        @Nullable String subject) {

    public static Fault of(String message) {
        return new Fault(message, null, null, null, null);
    }

    public Fault inFile(String name) {
        return new Fault(message, name, row, column, subject);
    }

    public Fault atRow(int number) {
        return new Fault(message, file, number, column, subject);
    }

    public Fault inColumn(String name) {
        return new Fault(message, file, row, name, subject);
    }

    public Fault forSubject(String id) {
        return new Fault(message, file, row, column, id);
    }
}
