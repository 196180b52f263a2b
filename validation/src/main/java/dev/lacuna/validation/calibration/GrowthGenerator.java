package dev.lacuna.validation.calibration;

import dev.lacuna.engine.family.growth.GrowthSettings;
import dev.lacuna.engine.family.growth.StatedGrowthPrior;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.ModelSpec.Family;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.FastMath;

/** Latent growth with free loadings, and dropout that depends on the subject's own curve. */
final class GrowthGenerator implements Generator {
    static final StatedGrowthPrior PRIOR = new StatedGrowthPrior(
            0.25, 4, 3, List.of(0.3, -0.2), 0.5, 0.1, 0.25, 6, 2, List.of(-1.8, 0.2, 0.3, 0.4), 0.16);
    private static final int VISITS = 4;
    private static final List<String> FACTORS = List.of("intercept", "slope");
    private static final List<String> HAZARD = List.of("(Intercept)", "previous", "intercept", "slope");

    @Override
    public PlanBuilder plan() {
        return Plan.builder()
                .family(Family.LATENT_GROWTH)
                .covariates(List.of(Cohort.COVARIATE))
                .set(GrowthSettings.LOADINGS, GrowthSettings.Loadings.FREE)
                .set(GrowthSettings.DROPOUT, GrowthSettings.Hazard.INFORMATIVE)
                .set(StatedGrowthPrior.KEY, PRIOR);
    }

    @Override
    public String describe() {
        return VISITS
                + " visits and free loadings, under Tanaka and Kanazawa's form of prior. Dropout depends on the last"
                + " outcome and on the subject's unobserved intercept and slope.";
    }

    @Override
    public Truth draw(Dice dice) {
        var truth = new Parameters();
        RealMatrix factor =
                dice.inverseWishartFactor((int) PRIOR.covarianceDf(), PRIOR.covarianceScale(), PRIOR.covarianceScale());
        drawParameters(factor, dice, truth);
        Cohort cohort = Cohort.draw(VISITS, false, dice);
        var y = new double[Cohort.SUBJECTS][VISITS];
        var seen = new double[Cohort.SUBJECTS][VISITS];
        for (int i = 0; i < y.length; i++) {
            RealVector deviation = dice.normal(factor);
            double intercept = factorMean(cohort, truth, i, "intercept") + deviation.getEntry(0);
            double slope = factorMean(cohort, truth, i, "slope") + deviation.getEntry(1);
            Arrays.setAll(
                    y[i],
                    t -> intercept
                            + loading(truth, t) * slope
                            + Math.sqrt(truth.get("residualVariance", t + 1)) * dice.normal());
            Arrays.fill(seen[i], Double.NaN);
            for (int t = 0; t < VISITS; t++) {
                // Nobody misses the first or the last visit by chance: the model would read the latter as dropout.
                if (t == 0 || t == VISITS - 1 || dice.uniform() >= Cohort.GAP_CHANCE) {
                    seen[i][t] = y[i][t];
                    if (dice.withLogOdds(truth.get("dropout", "(Intercept)")
                            + truth.get("dropout", "previous") * y[i][t]
                            + truth.get("dropout", "intercept") * intercept
                            + truth.get("dropout", "slope") * slope)) {
                        break;
                    }
                }
            }
        }
        Trial trial = cohort.trial(seen);
        return new Truth(trial, y, truth, at -> fit(cohort, trial.grid(), at));
    }

    private static void drawParameters(RealMatrix factor, Dice dice, Parameters into) {
        for (String term : Cohort.TERMS) {
            RealVector z = dice.normal(factor);
            for (int f = 0; f < 2; f++) {
                into.put(
                        Parameters.key("growth", FACTORS.get(f), term),
                        term.equals(Cohort.TERMS.get(0))
                                ? PRIOR.factorMean().get(f) + Math.sqrt(PRIOR.factorVariance()) * dice.normal()
                                : PRIOR.effectMean() + Math.sqrt(PRIOR.effectVariance()) * z.getEntry(f));
            }
        }
        RealMatrix covariance = factor.multiply(factor.transpose());
        for (int f = 0; f < 2; f++) {
            for (int g = f; g < 2; g++) {
                into.put(Parameters.key("growthCovariance", FACTORS.get(f), FACTORS.get(g)), covariance.getEntry(f, g));
            }
        }
        for (int t = 0; t < VISITS; t++) {
            double variance = 1 / dice.gamma(PRIOR.residualShape(), PRIOR.residualScale());
            into.put(Parameters.key("residualVariance", t + 1), variance);
            if (t > 1) {
                into.put(
                        Parameters.key("loading", t + 1),
                        t + Math.sqrt(PRIOR.loadingVariance() * variance) * dice.normal());
            }
        }
        for (int k = 0; k < HAZARD.size(); k++) {
            into.put(
                    Parameters.key("dropout", HAZARD.get(k)),
                    PRIOR.dropoutMean().get(k) + Math.sqrt(PRIOR.dropoutVariance()) * dice.normal());
        }
    }

    private static double loading(Parameters at, int visit) {
        return visit < 2 ? visit : at.get("loading", visit + 1);
    }

    private static double factorMean(Cohort cohort, Parameters at, int subject, String factor) {
        double sum = 0;
        for (int k = 0; k < Cohort.TERMS.size(); k++) {
            sum += at.get("growth", factor, Cohort.TERMS.get(k)) * cohort.term(subject, 0, k);
        }
        return sum;
    }

    private static double fit(Cohort cohort, OutcomeGrid seen, Parameters at) {
        double sum = 0;
        for (int t = 0; t < VISITS; t++) {
            double loading = loading(at, t);
            double variance = at.get("growthCovariance", "intercept", "intercept")
                    + 2 * loading * at.get("growthCovariance", "intercept", "slope")
                    + loading * loading * at.get("growthCovariance", "slope", "slope")
                    + at.get("residualVariance", t + 1);
            for (int i = 0; i < Cohort.SUBJECTS; i++) {
                if (seen.isObserved(i, t)) {
                    double residual = seen.values()[i][t]
                            - factorMean(cohort, at, i, "intercept")
                            - loading * factorMean(cohort, at, i, "slope");
                    sum -= (residual * residual / variance + FastMath.log(variance)) / 2;
                }
            }
        }
        return sum;
    }
}
