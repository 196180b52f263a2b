package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.pool.Pooled;
import java.util.List;

/**
 * The treatments' differences by REML, with Kenward and Roger's standard errors and df. Where a period has several
 * readings, the model has a subject-by-period variance vp. If that is estimated as 0 it is dropped. A vs of 0 stays in
 * the information, as in pbkrtest, so that the df remain those within subjects.
 *
 * @param differences one for each contrast
 * @param subject vs
 * @param correlation vp / (vp + ve): that of two readings of one period, given the subject
 * @param inflation the most that vp multiplies a difference's standard error by
 */
record RestrictedFit(List<Pooled> differences, double subject, double correlation, double inflation) {
    private static final int WITHOUT_PERIOD = 2;
    private static final int WITH_PERIOD = 3;

    /** Of the start's ve. Readings that never differ within a period take ve here, and their means are analysed. */
    private static final double LEAST_ERROR = 1e-9;

    /** Times ve: a start beyond any second maximum. */
    private static final double FAR = 100;

    /** A variance is not determined if beta and the other variances leave less than this share of its information. */
    private static final double LEAST_INFORMATION = 1e-9;

    /**
     * @param start the estimates of the model without vp, by maximum likelihood
     * @throws FitException if the data do not determine the variances
     */
    static RestrictedFit of(EffectColumns layout, Estimates start, List<double[]> contrasts) {
        var strata = new Strata(layout, start.beta());
        requireDetermined(strata);
        double ve = start.error();
        double[] bounds = {LEAST_ERROR * ve, 0, 0};
        RestrictedLikelihood independent = new RestrictedSearch(strata, WITHOUT_PERIOD, bounds)
                .highest(new double[] {ve, start.subject(), 0}, new double[] {ve, 0, 0}, new double[] {ve, FAR * ve, 0})
                .orElseThrow(RestrictedFit::noMaximum);
        RestrictedLikelihood best = strata.separatesPeriodVariance()
                ? new RestrictedSearch(strata, WITH_PERIOD, bounds)
                        .highest(independent.variances(), new double[] {ve, 0, FAR * ve})
                        .orElseThrow(RestrictedFit::noMaximum)
                : independent;
        List<Pooled> differences = differences(best, start, contrasts);
        double[] variances = best.variances();
        double period = variances[Strata.PERIOD];
        double inflation = 1;
        if (period > 0) {
            List<Pooled> without = differences(independent, start, contrasts);
            for (int c = 0; c < contrasts.size(); c++) {
                inflation = Math.max(
                        inflation, differences.get(c).se() / without.get(c).se());
            }
        }
        return new RestrictedFit(
                differences, variances[Strata.SUBJECT], period / (period + variances[Strata.ERROR]), inflation);
    }

    private static List<Pooled> differences(RestrictedLikelihood fit, Estimates start, List<double[]> contrasts) {
        RestrictedLikelihood.Derivatives derivatives =
                fit.new Derivatives(fit.variances()[Strata.PERIOD] > 0 ? WITH_PERIOD : WITHOUT_PERIOD);
        return contrasts.stream()
                .map(w -> derivatives.kenwardRoger(w, Matrices.dot(w, start.beta(), w.length)))
                .toList();
    }

    /** The rank of the information is the same at all variances, so it is found where rounding matters least. */
    private static void requireDetermined(Strata strata) {
        int count = strata.separatesPeriodVariance() ? WITH_PERIOD : WITHOUT_PERIOD;
        RestrictedLikelihood.Derivatives derivatives =
                RestrictedLikelihood.at(strata, 1, 0, 0).orElseThrow(RestrictedFit::noMaximum).new Derivatives(count);
        double[][] information = derivatives.expected;
        for (int i = 0; i < count; i++) {
            information[i][i] -= LEAST_INFORMATION * derivatives.givenBeta[i][i];
        }
        if (!new Cholesky(count).factor(information, count)) {
            throw new FitException(
                    "The model's effects leave too little to estimate the variance"
                            + " between subjects"
                            + (count == WITH_PERIOD ? " and that between a subject's periods" : "")
                            + ", so a difference between treatments has no standard error. More subjects need outcomes in more than one period.");
        }
    }

    private static FitException noMaximum() {
        return new FitException(
                "REML cannot estimate the crossover model's variances: its effects leave almost no variation within subjects. More subjects need outcomes in more than one period.");
    }
}
