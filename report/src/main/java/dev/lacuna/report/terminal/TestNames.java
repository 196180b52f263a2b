package dev.lacuna.report.terminal;

/** What a reader calls each of the results' tests. */
public final class TestNames {
    /** Little's. The others are of a crossover's effects. */
    public static final String MCAR = "mcar";

    private TestNames() {}

    /** One from a later version keeps its name. */
    public static String of(String name) {
        return switch (name) {
            case MCAR -> "Missing completely at random (Little)";
            case "treatment" -> "No effect of treatment";
            case "period" -> "No effect of period";
            case "measure" -> "No difference between responses";
            default -> name;
        };
    }
}
