package dev.lacuna.validation.calibration;

import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.trial.Trial;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;

/** An error in one of a sampler's steps, under the right prior. */
enum StepMistake implements Mistake {
    COPIED_VALUES,
    NARROW_COEFFICIENTS,
    JACOBIAN_OF_NU,
    JACOBIAN_OF_CUTPOINTS,
    JACOBIAN_OF_VARIANCES;

    private static final double SHARE_OF_NOISE = 0.8;

    @Override
    public String describe(int times) {
        String strayFactor =
                "moves must also pass a Metropolis test of 1 / %s" + (times == 1 ? "" : " to the power " + times);
        return switch (this) {
            case COPIED_VALUES -> "the step that draws a missing value copies the visit before it";
            case NARROW_COEFFICIENTS ->
                "the coefficients are drawn with " + Numbers.fixed(100 * shareOfNoise(times), 0) + "% of their noise";
            case JACOBIAN_OF_NU -> strayFactor.replace("%s", "nu");
            case JACOBIAN_OF_CUTPOINTS -> strayFactor.replace("%s", "each cut-point");
            case JACOBIAN_OF_VARIANCES -> strayFactor.replace("%s", "each residual variance");
        };
    }

    @Override
    public TestedSampler plant(Plan plan, int times) {
        return switch (this) {
            case COPIED_VALUES -> new TestedSampler(plan, StepMistake::withValuesCopied, TestedSampler.Wrapper.NONE);
            case NARROW_COEFFICIENTS ->
                TestedSampler.of(
                        plan,
                        (chain, posterior, dice) -> new NarrowChain(chain, posterior.labels(), shareOfNoise(times)));
            case JACOBIAN_OF_NU -> tilted(plan, "logNu", logNu -> -times * logNu);
            case JACOBIAN_OF_CUTPOINTS -> tilted(plan, "cutpoint", c -> -times * FastMath.log(c));
            case JACOBIAN_OF_VARIANCES -> tilted(plan, "residualVariance", v -> -times * FastMath.log(v));
        };
    }

    private static double shareOfNoise(int times) {
        return FastMath.pow(SHARE_OF_NOISE, times);
    }

    private static TestedSampler tilted(Plan plan, String parameter, DoubleUnaryOperator logFactor) {
        return TestedSampler.of(
                plan, (chain, posterior, dice) -> new TiltedChain(chain, posterior, parameter, logFactor, dice));
    }

    /** A step that copied would write these values at every iteration, and the other steps would read them. */
    private static Trial withValuesCopied(Trial trial) {
        var values = new double[trial.subjectCount()][];
        for (int i = 0; i < values.length; i++) {
            double[] y = trial.grid().values()[i].clone();
            for (int j = 1; j < y.length; j++) {
                y[j] = Double.isNaN(y[j]) ? y[j - 1] : y[j];
            }
            values[i] = y;
        }
        return trial.withOutcome(new Measured("Y", values));
    }
}
