package dev.lacuna.engine.family.continuous;

import dev.lacuna.engine.family.Deviance;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.family.sequential.ObservedDensity;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * The deviance of the normal, t and skew models: -2 times the sum over subjects of the log {@link ObservedDensity}. The
 * parameters are the {@link NormalParameters}, then any psi by visit, then any log nu.
 */
public final class ContinuousDeviance implements Deviance {
    private final LinearModel model;
    private final boolean heavy;
    private final int placeOfSkewness;
    private final int placeOfLogNu;
    private final int work;
    private final MeanAndCovariance draw;
    private final NormalParameters reported;

    /** psi by visit. */
    private final double @Nullable [] skewness;

    private final ObservedDensity density;

    /** By visit, for the subject in hand: y less its mean. */
    private final double[] residuals;

    /** By visit, for the subject in hand. */
    private final boolean[] missing;

    public ContinuousDeviance(LinearModel model, boolean skewed, boolean heavy) {
        this.model = model;
        this.heavy = heavy;
        placeOfSkewness = NormalParameters.labels(model).size();
        placeOfLogNu = placeOfSkewness + (skewed ? model.visits() : 0);
        work = model.trial().outcome().observedCount();
        draw = model.emptyDraw();
        reported = new NormalParameters(model);
        skewness = skewed ? new double[model.visits()] : null;
        density = new ObservedDensity(model.visits());
        residuals = new double[model.visits()];
        missing = new boolean[model.visits()];
    }

    @Override
    public int work() {
        return work;
    }

    @Override
    public double at(double[] parameters) {
        if (!reported.read(parameters, draw)) {
            return Double.NaN;
        }
        if (skewness != null) {
            System.arraycopy(parameters, placeOfSkewness, skewness, 0, skewness.length);
        }
        double nu = heavy ? FastMath.exp(parameters[placeOfLogNu]) : Double.POSITIVE_INFINITY;
        double sum = 0;
        for (int group = 0; group < model.groups(); group++) {
            density.setParameters(draw.rootOf(group), skewness);
            for (int i = 0; i < model.trial().subjectCount(); i++) {
                if (model.groupOf(i) == group) {
                    model.residuals(i, draw, residuals, missing);
                    density.setSubject(residuals, missing);
                    sum += density.logDensity(nu);
                }
            }
        }
        return -2 * sum;
    }
}
