package dev.lacuna.engine.analysis.logistic;

import dev.lacuna.engine.analysis.Adjustment;
import dev.lacuna.engine.analysis.Responders;
import dev.lacuna.engine.analysis.VisitByVisit;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.LsMeans;
import dev.lacuna.engine.fit.LogisticFit;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.StandardErrors;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.results.Estimate;
import java.util.Arrays;
import java.util.List;

/**
 * Log odds ratios, and risks standardised over all subjects. A risk's variance is g'Vg by the delta method, g being
 * its gradient in the coefficients and V their covariance (Ge et al. 2011). A separated data set gets Firth's penalty.
 * That draws every risk towards a half, so the risks are fitted again without it.
 */
final class LogisticEstimator implements VisitByVisit.OneVisit {
    /** Of a log odds ratio. One that only the ridge holds has a variance of 1e8 over the count of subjects. */
    private static final double UNBOUNDED_VARIANCE = 100;

    private final List<String> visits;
    private final Design design;
    private final Responders responders;
    private final MissingCells sample;
    private final List<Contrast> contrasts;
    private final StandardErrors errors;
    private final LogisticFit fit;

    /** By contrast: the weights that give it on the logit scale. */
    private final double[][] logitWeights;

    /** By member. */
    private final boolean[] responded;

    private final int[] armOfMember;

    /** By arm. */
    private final double[] risks;

    private final double[][] riskGradients;
    private final double[] logitShifts;

    /** Work space, by term. */
    private final double[] x;

    private final double[] gradient;

    LogisticEstimator(
            Adjustment adjustment,
            Responders responders,
            MissingCells sample,
            List<Contrast> contrasts,
            StandardErrors errors) {
        this.errors = errors;
        this.responders = responders;
        this.sample = sample;
        this.contrasts = contrasts;
        visits = adjustment.trial().visits();
        design = adjustment.design();
        fit = new LogisticFit(
                Arrays.stream(sample.members()).mapToObj(design::row).toArray(double[][]::new));
        var lsMeans = new LsMeans(design, sample.members(), 0, Weighting.COUNTERFACTUAL);
        logitWeights = contrasts.stream().map(lsMeans::weights).toArray(double[][]::new);
        responded = new boolean[sample.members().length];
        risks = new double[adjustment.trial().arms().count()];
        riskGradients = new double[risks.length][design.width()];
        logitShifts = new double[risks.length];
        armOfMember = Arrays.stream(sample.members())
                .map(i -> adjustment.trial().arms().ofSubject()[i])
                .toArray();
        x = new double[design.width()];
        gradient = new double[design.width()];
    }

    @Override
    public boolean estimate(int visit, double[] cells, double[] row, int at) {
        for (int m = 0; m < responded.length; m++) {
            responded[m] = responders.observedToRespond(sample.members()[m], visit);
        }
        for (int cell : sample.atVisit(visit)) {
            responded[sample.member(cell)] = responders.responds(sample.subject(cell), cells[cell]);
        }
        boolean separated = !fit.fit(responded);
        if (separated && !fit.fitPenalised(responded)) {
            throw notConverged(visit);
        }
        write(true, separated, row, at);
        Arrays.fill(logitShifts, 0);
        if (separated && !fitRisksWithoutPenalty()) {
            throw notConverged(visit);
        }
        for (int arm = 0; arm < risks.length; arm++) {
            standardise(visit, arm);
        }
        write(false, separated, row, at);
        return separated;
    }

    /**
     * Small sites separate, and their fitted risks follow the outcomes so closely that p (1 - p) understates the variance.
     * As in least squares, each covariate's coefficient costs one subject.
     */
    private double allowanceForCovariates() {
        return (double) (responded.length - risks.length) / Math.max(1, responded.length - x.length);
    }

    /** Where only covariates separate, the risks have a limit. Otherwise each arm's intercept is refitted. */
    private boolean fitRisksWithoutPenalty() {
        if (fit.fitToLimit(responded) && boundsEveryContrast()) {
            return true;
        }
        return fit.fitPenalised(responded) && fit.refitIntercepts(responded, armOfMember, logitShifts);
    }

    private boolean boundsEveryContrast() {
        for (int c = 0; c < contrasts.size(); c++) {
            if (contrasts.get(c).kind() == Estimate.Kind.LOG_ODDS_RATIO
                    && fit.variance(gradient(c)) > UNBOUNDED_VARIANCE) {
                return false;
            }
        }
        return true;
    }

    private FitException notConverged(int visit) {
        return new FitException("The logistic regression at visit " + visits.get(visit)
                + " did not converge, even with Firth's penalty. Use fewer analysis.covariates.");
    }

    /** Either the contrasts of logits or those of risks. */
    private void write(boolean ofLogits, boolean separated, double[] row, int at) {
        for (int c = 0; c < contrasts.size(); c++) {
            if ((contrasts.get(c).kind() == Estimate.Kind.LOG_ODDS_RATIO) == ofLogits) {
                row[at + 2 * c] = estimate(c);
                row[at + 2 * c + 1] = variance(c, separated);
            }
        }
    }

    /** A sandwich needs the residuals of a finite maximum. */
    private double variance(int c, boolean separated) {
        if (!separated) {
            return errors.isSandwich() ? fit.sandwich(gradient(c), responded, errors) : fit.variance(gradient(c));
        }
        return (contrasts.get(c).kind() == Estimate.Kind.LOG_ODDS_RATIO ? 1 : allowanceForCovariates())
                * fit.variance(gradient(c));
    }

    private double estimate(int c) {
        Contrast contrast = contrasts.get(c);
        if (contrast.kind() == Estimate.Kind.LOG_ODDS_RATIO) {
            return Matrices.dot(logitWeights[c], fit.coefficients(), x.length);
        }
        return contrast.isOfOneArm() ? risks[contrast.arm()] : risks[contrast.arm()] - risks[contrast.versus()];
    }

    private double[] gradient(int c) {
        Contrast contrast = contrasts.get(c);
        boolean isOnLogits = contrast.kind() == Estimate.Kind.LOG_ODDS_RATIO;
        System.arraycopy(isOnLogits ? logitWeights[c] : riskGradients[contrast.arm()], 0, gradient, 0, gradient.length);
        if (contrast.kind() == Estimate.Kind.DIFFERENCE) {
            Matrices.addScaled(gradient, -1, riskGradients[contrast.versus()], gradient.length);
        }
        return gradient;
    }

    /** The mean of p = expit(x'beta) had everyone been in this arm, and its gradient: the mean of p (1 - p) x. */
    private void standardise(int visit, int arm) {
        int n = responded.length;
        risks[arm] = 0;
        Arrays.fill(riskGradients[arm], 0);
        for (int subject : sample.members()) {
            design.row(subject, visit, arm, x);
            double p = LogisticFit.expit(Matrices.dot(x, fit.coefficients(), x.length) + logitShifts[arm]);
            risks[arm] += p / n;
            Matrices.addScaled(riskGradients[arm], p * (1 - p) / n, x, x.length);
        }
    }
}
