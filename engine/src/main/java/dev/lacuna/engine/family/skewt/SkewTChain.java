package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.continuous.NormalParameters;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * One sampler for the t, skew-normal and skew-t models: algorithm A of Tang (2019), with two steps of ours. Each class
 * states its conditional.
 *
 * <pre>
 * step   draws                         in              when
 * P0     rho and d_psi                 CurrentPrior
 * P1     theta_j and gamma_j           RegressionStep
 * ours   eta                           CommonStep      there are common terms
 * P2     nu                            NuStep          the tails are heavy
 * I      W, d and the gaps             SubjectStep
 * PX1    a scale of d against Sigma    ExpansionStep   the tails are heavy
 * PX2    a scale of W against psi      ExpansionStep   the model is skewed
 * ours   psi, intercepts, Sigma and W  SkewnessMove    the model is skewed
 * </pre>
 *
 * The order matters. P2 integrates out d and the gaps, so I must follow it; the last step integrates out d_psi, so P0
 * must follow that.
 */
final class SkewTChain implements Chain {
    final SkewTDraw draw;
    final Augmented data;
    private final SkewT model;
    private final RegressionStep regression;
    private final @Nullable CommonStep common;
    private final SubjectDistances distances;
    private final @Nullable NuStep nu;
    private final SubjectStep subjects;
    private final ExpansionStep expansion;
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
            double variance =
                    model.normal().trial().grid().variance(j) + model.prior().scale()[j][j];
            draw.root()[j][j] = 1 / Math.sqrt(variance);
        }
        data = new Augmented(model, rng);
        regression = steps.regression(model, draw, data, rng);
        common = model.normal().design().isMultivariateRegression()
                ? null
                : new CommonStep(model, draw, data, regression.prior, rng);
        distances = new SubjectDistances(model, draw, data);
        nu = model.heavy() ? new NuStep(model, draw, distances, rng) : null;
        subjects = new SubjectStep(model, draw, data, distances, rng);
        expansion = new ExpansionStep(model, draw, data, regression.prior, rng);
        move = model.skewed() ? new SkewnessMove(model, draw, data, regression.prior, rng) : null;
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
        regression.prior.update();
        regression.update();
        data.setResiduals(draw.normal.coefficients());
        if (common != null) {
            common.update();
        }
        distances.update();
        if (nu != null) {
            nuAccepted = nu.update(tuning);
        }
        subjects.update();
        expansion.update(regression.weightExponent());
        if (move != null) {
            skewnessAccepted = move.update(tuning);
        }
    }

    /** In the order of {@link #labels}. */
    @Override
    public void parameters(double[] into) {
        int at = reported.write(draw.normal, into);
        if (model.skewed()) {
            for (double psi : draw.skewness) {
                into[at++] = psi;
            }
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
        if (!model.heavy()) {
            return;
        }
        for (int r = 0; r < data.rows(); r++) {
            sums[data.columns.subjects()[r]] += data.weights[r];
        }
    }

    @Override
    public void draw(double[] into) {
        draw.write(into);
    }
}
