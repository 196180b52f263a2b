package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import java.util.ArrayList;
import java.util.List;

/** The latent growth sampler. Missing outcomes enter nothing, so they are integrated out. The steps' order matters. */
final class GrowthChain implements Chain {
    private static final List<String> FACTORS = List.of("intercept", "slope");
    private static final List<String> HAZARD = List.of(Design.INTERCEPT, "previous", "intercept", "slope");

    /** The Polya-Gamma draws cost most, and the variances mix worst, so the cheap steps run twice for each. */
    private static final int SWEEPS = 2;

    final GrowthState state;
    private final LatentGrowth model;
    private final DropoutStep dropout;
    private final FactorStep factors;
    private final MeasurementStep measurement;
    private final int[] carriedRows;

    GrowthChain(LatentGrowth model, Rng rng) {
        this.model = model;
        state = new GrowthState(model, rng);
        dropout = new DropoutStep(model, state, rng);
        factors = new FactorStep(model, state, dropout, rng);
        measurement = new MeasurementStep(model, state, rng);
        carriedRows = state.order.rowsOf(model.trial().grid().incomplete());
    }

    static FitException degenerate() {
        return new FitException("The chain reached a singular covariance of the growth factors or their coefficients."
                + " Try model.loadings: linear, or fewer covariates.");
    }

    static List<Label> labels(LatentGrowth model) {
        List<String> visits = model.trial().visits();
        var labels = new ArrayList<Label>();
        visits.forEach(visit -> labels.add(Label.of("loading", visit)));
        for (String factor : FACTORS) {
            model.design().terms().forEach(term -> labels.add(Label.of("growth", factor, term.label())));
        }
        labels.add(Label.ofSymmetric("growthCovariance", "intercept", "intercept"));
        labels.add(Label.ofSymmetric("growthCovariance", "intercept", "slope"));
        labels.add(Label.ofSymmetric("growthCovariance", "slope", "slope"));
        visits.forEach(visit -> labels.add(Label.of("residualVariance", visit)));
        HAZARD.subList(0, model.dropoutTerms()).forEach(term -> labels.add(Label.of("dropout", term)));
        for (String arm : model.trial().arms().levels()) {
            visits.forEach(visit -> labels.add(Label.of("trajectory", visit, arm)));
        }
        return labels;
    }

    @Override
    public void step(boolean tuning) {
        dropout.update();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            factors.update();
            measurement.update(tuning);
        }
    }

    @Override
    public void parameters(double[] into) {
        int p = model.visits();
        int q = state.z.length;
        double centre = model.prior().centre();
        System.arraycopy(state.loadings, 0, into, 0, p);
        int at = Matrices.pack(state.coefficients, into, p);
        for (int f = 0; f < 2 && model.prior().centred(); f++) {
            into[p + f * q] += (f == 0 ? centre : 0)
                    - Matrices.dot(state.coefficients[f], model.design().centres(), q);
        }
        double[][] o = state.precision;
        double determinant = o[0][0] * o[1][1] - o[1][0] * o[1][0];
        into[at++] = o[1][1] / determinant;
        into[at++] = -o[1][0] / determinant;
        into[at++] = o[0][0] / determinant;
        System.arraycopy(state.residualVariances, 0, into, at, p);
        at += p;
        for (int k = 0; k < model.dropoutTerms(); k++) {
            into[at++] = state.dropout[k] - (k == 0 ? centre * (state.dropout[1] + state.dropout[2]) : 0);
        }
        for (int arm = 0; arm < model.trial().arms().count(); arm++) {
            double intercept = centre + averageFactor(0, arm);
            double slope = averageFactor(1, arm);
            for (int t = 0; t < p; t++) {
                into[at++] = intercept + state.loadings[t] * slope;
            }
        }
    }

    /** At the covariates' means, had everyone been in this arm. */
    private double averageFactor(int factor, int arm) {
        Design design = model.design();
        double[] b = state.coefficients[factor];
        double sum = b[0] + (model.prior().centred() ? 0 : Matrices.dot(b, design.centres(), b.length));
        for (int other = 1; other < model.trial().arms().count(); other++) {
            int k = design.columnOfArm(other);
            sum += b[k] * ((other == arm ? 1 : 0) - design.centres()[k]);
        }
        return sum;
    }

    /** The loadings, the residual variances, then the two factors of each incomplete subject. */
    @Override
    public void draw(double[] into) {
        int p = model.visits();
        System.arraycopy(state.loadings, 0, into, 0, p);
        System.arraycopy(state.residualVariances, 0, into, p, p);
        int at = 2 * p;
        for (int row : carriedRows) {
            into[at++] = model.prior().centre() + state.eta[0][row];
            into[at++] = state.eta[1][row];
        }
    }
}
