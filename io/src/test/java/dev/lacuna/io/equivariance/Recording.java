package dev.lacuna.io.equivariance;

import dev.lacuna.io.text.NumberText;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to write down the same trial and the same question.
 *
 * @param origin and {@code unit}: an outcome y is recorded as origin + unit y. A negative unit reverses categories
 * @param arms the names of the reference and of the two doses
 */
record Recording(double origin, double unit, List<String> arms, Threshold threshold) {
    static final Recording PLAIN = new Recording(0, 1, List.of("A", "B", "C"), Threshold.BOUND);

    /** How the plan says that the outcomes up to some whole number respond. */
    enum Threshold {
        BOUND,
        HALF_A_STEP_BEYOND,
        PERCENT_OF,
        PERCENT_CHANGE,
        LEVELS
    }

    static Recording inUnits(double origin, double unit) {
        return new Recording(origin, unit, PLAIN.arms, PLAIN.threshold);
    }

    static Recording withArms(String... arms) {
        return new Recording(0, 1, List.of(arms), PLAIN.threshold);
    }

    static Recording with(Threshold threshold) {
        return new Recording(0, 1, PLAIN.arms, threshold);
    }

    /** With any floating-point error that a derived column would have. */
    String of(double outcome) {
        return NumberText.plain(origin + unit * outcome);
    }

    /** The response of the outcomes from 1 up to this one. The column REF is 20 for everyone. */
    String upTo(int most) {
        String bound = unit > 0 ? "atMost: " : "atLeast: ";
        return switch (threshold) {
            case BOUND -> "{" + bound + of(most) + "}";
            case HALF_A_STEP_BEYOND -> "{" + bound + of(most + 0.5) + "}";
            case PERCENT_OF -> "{" + bound + 5 * most + ", percentOf: REF}";
            case PERCENT_CHANGE -> "{" + bound + (5 * most - 100) + ", percentChangeFrom: REF}";
            case LEVELS ->
                "{levels: " + IntStream.rangeClosed(1, most).mapToObj(this::of).toList() + "}";
        };
    }
}
