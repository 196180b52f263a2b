package dev.lacuna.engine.key;

import java.util.Map;

/** The usual forms of a value. Numbers are in {@link NumberForm}, and several keys together are a {@link KeySet}. */
public final class Forms {
    /** Text as it was written, such as a column's name. */
    public static final Form<String> NAME = TextForm.NAME;

    /** A visit, an arm or a level, spelled as one from a data file would be. */
    public static final Form<String> LABEL = TextForm.LABEL;

    /** The name of a column that is read as a covariate. */
    public static final Form<String> COVARIATE = TextForm.COVARIATE;

    public static final Form<Boolean> FLAG = new FlagForm();

    private Forms() {}

    public static Form<Integer> integer(int least, long most) {
        return new WholeForm(least, most, true).as(Long::intValue, Integer::longValue);
    }

    public static Form<Integer> integer(int least) {
        return integer(least, Long.MAX_VALUE);
    }

    public static Form<Long> longInteger(long least) {
        return new WholeForm(least, Long.MAX_VALUE, false);
    }

    public static <E extends Enum<E>> Form<E> choice(E[] constants) {
        return new EnumForm<>(constants);
    }

    /** @param noun what each label names, such as {@code arm} */
    public static <T> Form<Map<String, T>> byLabel(String noun, Form<T> item) {
        return new ByLabelForm<>(noun, item, true);
    }

    /** As {@link #byLabel}, but in the order written. */
    public static <T> Form<Map<String, T>> inOrder(String noun, Form<T> item) {
        return new ByLabelForm<>(noun, item, false);
    }
}
