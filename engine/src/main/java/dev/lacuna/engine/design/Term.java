package dev.lacuna.engine.design;

/** One column of a design, before it is centred. {@link Terms} has the main effects. */
public interface Term {
    /** Such as {@code SEX=M}. */
    String label();

    /** The column of the data that it comes from. */
    String column();

    /** Its value for a subject at a visit, had they been in this arm. */
    double value(int subject, int visit, int arm);

    /** How many levels its factor has; 0 if it is not the indicator of a level. */
    default int levels() {
        return 0;
    }

    /** Whether a subject's value can change from visit to visit. */
    default boolean varies() {
        return false;
    }

    default boolean dependsOnArm() {
        return false;
    }

    /** Whether it can differ between subjects of one arm. */
    default boolean dependsOnSubject() {
        return true;
    }
}
