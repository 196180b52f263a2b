package dev.lacuna.report.section;

import dev.lacuna.engine.family.ModelFamily;

/** What a reader calls each of the results' tests. */
public final class TestNames {
    /** Little's. The others are a family's own. */
    public static final String MCAR = "mcar";

    private TestNames() {}

    /** One from a later version keeps its name. */
    public static String of(String name, ModelFamily family) {
        return name.equals(MCAR)
                ? "Missing completely at random (Little)"
                : family.hypothesis(name).orElse(name);
    }
}
