package dev.lacuna.engine.outcome;

/**
 * How far floating-point error may have moved a value: a change of -0.3 is often stored as -0.29999999999999982. It
 * follows the outcome's units, and is far below any recorded digit, even where values span many orders of magnitude.
 *
 * @param range of the observed values
 */
public record Slack(double range) {
    /** Of a value near this one; 0 if that is infinite. */
    public double at(double value) {
        return Double.isInfinite(value)
                ? 0
                : 1e-9 * Math.min(range, Math.abs(value)) + 1e-13 * range + 16 * Math.ulp(value);
    }
}
