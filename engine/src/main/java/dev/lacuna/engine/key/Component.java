package dev.lacuna.engine.key;

import java.util.List;

/** A family, a method, a strategy or an analysis: something that a plan chooses by name, and that has keys. */
public interface Component {
    /** As a plan spells it. */
    String name();

    /** Other spellings that a plan may use. */
    default List<String> aliases() {
        return List.of();
    }

    /** Every key that it may claim, in the order in which results echo them. */
    default List<Key<?>> keys() {
        return List.of();
    }
}
