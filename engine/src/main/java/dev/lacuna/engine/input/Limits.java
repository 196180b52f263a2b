package dev.lacuna.engine.input;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The limits in force. */
public final class Limits {
    public static final Limits DEFAULT = of(limit -> Optional.empty());
    public static final Limits NONE = of(limit -> Optional.of(Long.MAX_VALUE));

    private static final int QUOTED = 30;

    private final Map<Limit, Long> values = new EnumMap<>(Limit.class);

    private Limits() {}

    /** The defaults, but for those that {@code configured} gives. */
    public static Limits of(Function<Limit, Optional<Long>> configured) {
        var limits = new Limits();
        for (Limit limit : Limit.values()) {
            configured.apply(limit).ifPresent(value -> limits.values.put(limit, value));
        }
        return limits;
    }

    public long get(Limit limit) {
        return values.getOrDefault(limit, limit.byDefault());
    }

    /** A fault naming the limit and its setting, if {@code count} is beyond it. */
    public Optional<Fault> check(Limit limit, long count) {
        if (count <= get(limit)) {
            return Optional.empty();
        }
        return Optional.of(Fault.of("There are more than " + get(limit) + " " + limit.counted()
                + ". The setting for this limit is " + limit.setting() + " (" + limit.variable() + ")."));
    }

    /** A fault for the first of these names that is too long. */
    public Optional<Fault> checkNames(String what, List<String> names) {
        for (String name : names) {
            Optional<Fault> fault = checkName(what, name);
            if (fault.isPresent()) {
                return fault;
            }
        }
        return Optional.empty();
    }

    /** A fault if a column's name is too long, or else one of its levels. */
    public Optional<Fault> checkColumn(String name, List<String> levels) {
        return checkName("A column's name", name).or(() -> checkNames("A level of " + name, levels));
    }

    /**
     * A fault if a name is too long. Results repeat names in every row.
     *
     * @param what such as "A visit"
     */
    public Optional<Fault> checkName(String what, String name) {
        return check(Limit.NAME_LENGTH, name.codePointCount(0, name.length())).map(beyond -> {
            String start = name.codePoints()
                    .limit(QUOTED)
                    .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                    .toString();
            return Fault.of(what + ", which starts \"" + start + "\", is too long. " + beyond.message());
        });
    }
}
