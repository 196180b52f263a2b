package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.continuous.NormalParameters;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** One sampler for the t, skew-normal and skew-t models. */
final class SkewTChain implements Chain {
    final SkewTDraw draw;
    final Augmented data;
    private final SkewT model;
    private final RegressionStep regression;
    private final @Nullable CommonStep common;
    private final SubjectStep subjects;
    private final @Nullable SkewnessMove move;
    private final NormalParameters reported;
    private boolean nuAccepted;
    private double skewnessAccepted;

    /** Makes the regression step. */
    interface Steps {
        RegressionStep regression(SkewT model, SkewTDraw draw, Augmented data, Rng rng);
    }

    SkewTChain(SkewT model, Rng rng, Steps steps) {
        this.model = model;
        draw = new SkewTDraw(model);
        for (int j = 0; j < model.visits(); j++) {
            draw.root()[j][j] = 1
                    / Math.sqrt(model.normal().trial().grid().variance(j)
                            + model.prior().scale()[j][j]);
        }
        data = new Augmented(model, rng);
        regression = steps.regression(model, draw, data, rng);
        common = model.normal().design().isMultivariateRegression()
                ? null
                : new CommonStep(model, draw, data, regression.imaginary, rng);
        subjects = new SubjectStep(model, draw, data, rng);
        move = model.skewed() ? new SkewnessMove(model, draw, data, regression, rng) : null;
        reported = new NormalParameters(model.normal());
    }

    static List<Label> labels(SkewT model) {
        List<Label> labels = NormalParameters.labels(model.normal());
        if (model.skewed()) {
            model.normal().trial().visits().forEach(visit -> labels.add(Label.of("skewness", visit)));
        }
        if (model.heavy()) {
            labels.addAll(List.of(Label.of("logNu"), Label.acceptance("logNu")));
        }
        if (model.skewed()) {
            labels.add(Label.acceptance("skewness"));
        }
        return labels;
    }

    @Override
    public void step(boolean tuning) {
        regression.update();
        data.setResiduals(draw.normal.coefficients());
        if (common != null) {
            common.update();
        }
        nuAccepted = subjects.update(tuning);
        regression.expand();
        if (move != null) {
            skewnessAccepted = move.update(tuning);
        }
    }

    @Override
    public void parameters(double[] into) {
        int at = reported.write(draw.normal, into);
        for (int j = 0; model.skewed() && j < draw.skewness.length; j++) {
            into[at++] = draw.skewness[j];
        }
        if (model.heavy()) {
            into[at++] = FastMath.log(draw.nu);
            into[at++] = nuAccepted ? 1 : 0;
        }
        if (model.skewed()) {
            into[at] = skewnessAccepted;
        }
    }

    @Override
    public void addWeights(double[] sums) {
        for (int r = 0; model.heavy() && r < data.rows(); r++) {
            sums[data.columns.subjects()[r]] += data.weights[r];
        }
    }

    @Override
    public void draw(double[] into) {
        draw.write(into);
    }
}
