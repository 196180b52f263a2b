package dev.lacuna.validation.calibration;

import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.mcmc.Chain;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * A chain that takes each state of the real one as a proposal, and tests it by a factor that should not be there. That
 * factor is what remains of a Metropolis ratio from which a Jacobian was left out.
 */
final class TiltedChain implements Chain {
    private final Chain chain;
    private final int[] tilted;
    private final DoubleUnaryOperator logFactor;
    private final Dice dice;
    private final double[] proposed;
    private final double[] parameters;
    private final double[] draw;
    private double logWeight = Double.NEGATIVE_INFINITY;

    /** @param logFactor of each parameter that has this name */
    TiltedChain(Chain chain, Posterior posterior, String name, DoubleUnaryOperator logFactor, Dice dice) {
        this.chain = chain;
        this.logFactor = logFactor;
        this.dice = dice;
        List<Label> labels = posterior.labels();
        tilted = IntStream.range(0, labels.size())
                .filter(k -> labels.get(k).name().equals(name))
                .toArray();
        proposed = new double[labels.size()];
        parameters = new double[labels.size()];
        draw = new double[posterior.drawSize()];
    }

    @Override
    public void step(boolean tuning) {
        chain.step(tuning);
        // A dispersed start could hold the test for ever, which would be another error than the one meant.
        if (tuning) {
            return;
        }
        chain.parameters(proposed);
        double sum = 0;
        for (int k : tilted) {
            sum += logFactor.applyAsDouble(proposed[k]);
        }
        if (FastMath.log(dice.uniform()) < sum - logWeight) {
            logWeight = sum;
            System.arraycopy(proposed, 0, parameters, 0, parameters.length);
            chain.draw(draw);
        }
    }

    @Override
    public void parameters(double[] into) {
        System.arraycopy(parameters, 0, into, 0, parameters.length);
    }

    @Override
    public void draw(double[] into) {
        System.arraycopy(draw, 0, into, 0, draw.length);
    }
}
