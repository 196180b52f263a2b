package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.fit.LogisticFit;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;

/**
 * Logistic regression at each visit: log odds ratios, and risks standardised over all subjects, with variances by
 * the delta method (Ge et al. 2011). A separated data set gets Firth's penalty.
 */
final class Logistic implements Analysis {
    private final Trial trial;
    private final Design design;
    private final Responders responders;
    private final int[] members;
    private final List<Estimand> estimands;
    private final LogisticFit fit;
    private final boolean[] y;
    private final double[] risks;
    private final double[][] gradients;
    private final double[] row;
    private final double[][] contrasts;

    Logistic(Trial trial, Design design, Responders responders) {
        this.trial = trial;
        this.design = design;
        this.responders = responders;
        members = responders.missing().members();
        estimands = Estimand.differencesAndMeans(trial.arms());
        estimands.addAll(Estimand.contrasts(Estimate.Kind.LOG_ODDS_RATIO, trial.arms()));
        fit = new LogisticFit(Arrays.stream(members).mapToObj(design::row).toArray(double[][]::new));
        y = new boolean[members.length];
        risks = new double[trial.arms().count()];
        gradients = new double[risks.length][design.width()];
        row = new double[design.width()];
        contrasts = estimands.stream()
                .map(estimand -> estimand.weights(design, row, risks.length))
                .toArray(double[][]::new);
    }

    @Override
    public List<Estimand> estimands() {
        return estimands;
    }

    @Override
    public boolean analyse(int visit, double[] cells, double[] out, int at) {
        MissingCells missing = responders.missing();
        for (int m = 0; m < members.length; m++) {
            y[m] = responders.observedToRespond(members[m], visit);
        }
        for (int cell : missing.atVisit(visit)) {
            y[missing.member(cell)] = responders.responds(missing.subject(cell), cells[cell]);
        }
        boolean separated = !fit.fit(y, false);
        if (separated && !fit.fit(y, true)) {
            throw new FitException(
                    "The logistic regression at visit " + trial.visits().get(visit)
                            + " did not converge, even with Firth's penalty. Use fewer analysis.covariates.");
        }
        for (int arm = 0; arm < risks.length; arm++) {
            standardise(arm);
        }
        for (int e = 0; e < estimands.size(); e++) {
            out[at++] = estimateWithGradient(e);
            out[at++] = fit.variance(row);
        }
        return separated;
    }

    /** Leaves the gradient in {@code row}. */
    private double estimateWithGradient(int e) {
        Estimand estimand = estimands.get(e);
        if (estimand.kind() == Estimate.Kind.LOG_ODDS_RATIO) {
            System.arraycopy(contrasts[e], 0, row, 0, row.length);
            return Matrices.dot(row, fit.coefficients(), row.length);
        }
        System.arraycopy(gradients[estimand.arm()], 0, row, 0, row.length);
        if (estimand.kind() == Estimate.Kind.MEAN) {
            return risks[estimand.arm()];
        }
        Matrices.addScaled(row, -1, gradients[estimand.versus()], row.length);
        return risks[estimand.arm()] - risks[estimand.versus()];
    }

    /** The mean predicted risk had everyone been in this arm. */
    private void standardise(int arm) {
        risks[arm] = 0;
        Arrays.fill(gradients[arm], 0);
        for (int subject : members) {
            System.arraycopy(design.row(subject), 0, row, 0, row.length);
            for (int other = 1; other < risks.length; other++) {
                int k = design.columnOfArm(other);
                row[k] = (other == arm ? 1 : 0) - design.centres()[k];
            }
            double p = LogisticFit.expit(Matrices.dot(row, fit.coefficients(), row.length));
            risks[arm] += p / members.length;
            Matrices.addScaled(gradients[arm], p * (1 - p) / members.length, row, row.length);
        }
    }
}
