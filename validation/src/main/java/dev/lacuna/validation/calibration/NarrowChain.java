package dev.lacuna.validation.calibration;

import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.mcmc.Chain;
import java.util.List;

/** A chain whose coefficients keep only a share of their distance from their mean, which it finds in burn-in. */
final class NarrowChain implements Chain {
    private final Chain chain;
    private final List<Label> labels;
    private final double share;
    private final double[] values;
    private final double[] means;
    private int tuned;

    NarrowChain(Chain chain, List<Label> labels, double share) {
        this.chain = chain;
        this.labels = labels;
        this.share = share;
        values = new double[labels.size()];
        means = new double[labels.size()];
    }

    @Override
    public void step(boolean tuning) {
        chain.step(tuning);
        if (tuning) {
            chain.parameters(values);
            tuned++;
            // Iteration t has weight t, so that the dispersed start is soon forgotten.
            for (int k = 0; k < means.length; k++) {
                means[k] += 2 * (values[k] - means[k]) / (tuned + 1);
            }
        }
    }

    @Override
    public void parameters(double[] into) {
        chain.parameters(into);
        for (int k = 0; k < means.length; k++) {
            if (labels.get(k).isCoefficient()) {
                into[k] = means[k] + share * (into[k] - means[k]);
            }
        }
    }

    @Override
    public void draw(double[] into) {
        chain.draw(into);
    }
}
