package dev.lacuna.engine.family.growth;

import static dev.lacuna.engine.family.growth.GrowthIndex.CONSTANT;
import static dev.lacuna.engine.family.growth.GrowthIndex.FACTORS;
import static dev.lacuna.engine.family.growth.GrowthIndex.FIRST_COVARIATE;
import static dev.lacuna.engine.family.growth.GrowthIndex.INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_CONSTANT;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_INTERCEPT;
import static dev.lacuna.engine.family.growth.GrowthIndex.PHI_OUTCOME;
import static dev.lacuna.engine.family.growth.GrowthIndex.SLOPE;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.LsMeans;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The parameters that are reported, on the scale of the data. The chain may have taken a centre m from the outcome, and
 * xbar from the covariates. Each of the writers starts at a place and returns the next.
 */
final class GrowthParameters {
    private static final List<String> FACTOR_NAMES = List.of("intercept", "slope");
    private static final List<String> PHI_NAMES = List.of(Design.INTERCEPT, "previous", "intercept", "slope");

    private final LatentGrowth model;
    private final GrowthState state;

    /** By arm: the centred row of the average subject, had they been in it. */
    private final double[][] armRows;

    GrowthParameters(LatentGrowth model, GrowthState state) {
        this.model = model;
        this.state = state;
        armRows = new double[model.trial().arms().count()][];
        Arrays.setAll(
                armRows, arm -> LsMeans.atCentres(model.design(), model.trial().everyone(), arm));
    }

    static List<Label> labels(LatentGrowth model) {
        List<String> visits = model.trial().visits();
        var labels = new ArrayList<Label>();
        visits.forEach(visit -> labels.add(Label.of("loading", visit)));
        for (String factor : FACTOR_NAMES) {
            model.design().terms().forEach(term -> labels.add(Label.ofCoefficient("growth", factor, term.label())));
        }
        labels.add(Label.ofSymmetric("growthCovariance", "intercept", "intercept"));
        labels.add(Label.ofSymmetric("growthCovariance", "intercept", "slope"));
        labels.add(Label.ofSymmetric("growthCovariance", "slope", "slope"));
        visits.forEach(visit -> labels.add(Label.of("residualVariance", visit)));
        PHI_NAMES.subList(0, model.dropoutTerms()).forEach(term -> labels.add(Label.of("dropout", term)));
        for (String arm : model.trial().arms().levels()) {
            visits.forEach(visit -> labels.add(Label.of("trajectory", visit, arm)));
        }
        return labels;
    }

    /** In the order of {@link #labels}. */
    void write(double[] into) {
        int at = writeAll(state.loadings, into, 0);
        at = writeCoefficients(into, at);
        at = writeCovariance(into, at);
        at = writeAll(state.residualVariances, into, at);
        at = writeDropout(into, at);
        for (int arm = 0; arm < model.trial().arms().count(); arm++) {
            at = writeTrajectory(arm, into, at);
        }
    }

    private static int writeAll(double[] values, double[] into, int at) {
        System.arraycopy(values, 0, into, at, values.length);
        return at + values.length;
    }

    /** Gamma is as the chain has it, and mu is the chain's, plus (m, 0), less Gamma xbar. */
    private int writeCoefficients(double[] into, int at) {
        for (int factor = 0; factor < FACTORS; factor++) {
            double[] row = state.coefficients[factor];
            double mu = row[CONSTANT];
            if (model.prior().centred()) {
                double centre = factor == INTERCEPT ? model.prior().centre() : 0;
                mu += centre - Matrices.dot(row, model.design().centres(), row.length);
            }
            into[at++] = mu;
            for (int term = FIRST_COVARIATE; term < row.length; term++) {
                into[at++] = row[term];
            }
        }
        return at;
    }

    /** Psi = inverse(O). */
    private int writeCovariance(double[] into, int at) {
        double intercept = state.precision[INTERCEPT][INTERCEPT];
        double cross = state.precision[SLOPE][INTERCEPT];
        double slope = state.precision[SLOPE][SLOPE];
        double determinant = intercept * slope - cross * cross;
        into[at++] = slope / determinant;
        into[at++] = -cross / determinant;
        into[at++] = intercept / determinant;
        return at;
    }

    /** Both y and eta_0 lack m, so phi_0 is the chain's less m (phi_1 + phi_2). */
    private int writeDropout(double[] into, int at) {
        double[] phi = state.dropout;
        double centring = model.prior().centre() * (phi[PHI_OUTCOME] + phi[PHI_INTERCEPT]);
        for (int term = 0; term < model.dropoutTerms(); term++) {
            into[at++] = term == PHI_CONSTANT ? phi[term] - centring : phi[term];
        }
        return at;
    }

    /** The mean outcome at each visit, had nobody left. */
    private int writeTrajectory(int arm, double[] into, int at) {
        double intercept = model.prior().centre() + averageFactor(INTERCEPT, arm);
        double slope = averageFactor(SLOPE, arm);
        for (double loading : state.loadings) {
            into[at++] = intercept + loading * slope;
        }
        return at;
    }

    /** At the covariates' means, had everyone been in this arm. */
    private double averageFactor(int factor, int arm) {
        Design design = model.design();
        double[] row = state.coefficients[factor];
        double sum = row[CONSTANT] + (model.prior().centred() ? 0 : Matrices.dot(row, design.centres(), row.length));
        for (int term = FIRST_COVARIATE; term < row.length; term++) {
            sum += row[term] * armRows[arm][term];
        }
        return sum;
    }
}
