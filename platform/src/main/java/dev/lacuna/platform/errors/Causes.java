package dev.lacuna.platform.errors;

import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An error's chain of causes, in forms fit for a log. Any exception's message may quote patient data. */
public final class Causes {
    /** Chains can be circular. */
    private static final int DEEPEST = 20;

    private Causes() {}

    /** The error first, its root cause last. */
    public static List<Throwable> of(Throwable error) {
        return Stream.iterate(error, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST)
                .toList();
    }

    public static Throwable root(Throwable error) {
        List<Throwable> causes = of(error);
        return causes.get(causes.size() - 1);
    }

    /** The classes of the chain, on one line. */
    public static String names(Throwable error) {
        return of(error).stream().map(Causes::name).collect(Collectors.joining(" < "));
    }

    /** The same stack traces, with each message replaced by its exception's class. */
    public static Throwable redacted(Throwable error) {
        return redacted(of(error));
    }

    private static Throwable redacted(List<Throwable> chain) {
        Throwable first = chain.get(0);
        var copy = new Throwable(name(first), chain.size() > 1 ? redacted(chain.subList(1, chain.size())) : null);
        copy.setStackTrace(first.getStackTrace());
        return copy;
    }

    private static String name(Throwable error) {
        String name = error.getClass().getName();
        return error instanceof SQLException sql ? name + " (SQL state " + sql.getSQLState() + ")" : name;
    }
}
