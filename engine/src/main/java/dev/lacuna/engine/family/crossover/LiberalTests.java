package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.pool.StudentT;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.util.FastMath;

/**
 * Warnings of where the paper's model finds an effect too often. Maximum likelihood divides the squares within subjects
 * by their count, df + q - 1, rather than by the df. And it takes a period's readings to be independent.
 *
 * @param coefficients q - 1: those that are estimated within subjects
 */
record LiberalTests(CrossoverSettings settings, int coefficients) {
    /** Of a test's size, as a multiple of alpha: 6% at 5%. */
    private static final double MOST_SIZE = 1.2;

    /** Of a standard error. A test at 5% then has a size of 7.5%, and less than this is often only chance. */
    private static final double MOST_INFLATION = 1.1;

    /** @param df those within subjects */
    Optional<Warning> ofSmallSample(List<EffectColumns.Effect> effects, double df) {
        double size = 0;
        for (EffectColumns.Effect effect : effects) {
            size = Math.max(size, sizeOfLikelihoodRatio(effect.levels().count() - 1, df));
        }
        if (size <= MOST_SIZE * settings.alpha()) {
            return Optional.empty();
        }
        return warning("With " + Prose.count((long) df, "degree") + " of freedom within subjects, maximum likelihood"
                + " understates the error variance. Its likelihood-ratio tests are too liberal, with a type I error of up"
                + " to about " + percent(size) + " for " + Numbers.level(1 - settings.alpha())
                + ", and the intervals of " + parameters() + " are too narrow. " + remedy());
    }

    /** @param df those within the subjects who have every value */
    Optional<Warning> ofCompleteCases(double df) {
        double shrunken = StudentT.quantile(settings.alpha() / 2, df) * Math.sqrt(df / (df + coefficients));
        double size = 2 * StudentT.cdf(shrunken, df);
        if (size <= MOST_SIZE * settings.alpha()) {
            return Optional.empty();
        }
        return warning("The complete cases are few, so maximum likelihood's " + Numbers.level(settings.alpha())
                + " intervals for them are too narrow: they cover about " + percent(1 - size) + ". " + remedy());
    }

    Optional<Warning> ofCorrelation(RestrictedFit fit) {
        if (fit.inflation() <= MOST_INFLATION) {
            return Optional.empty();
        }
        return warning("The readings of one period are correlated (" + Numbers.fixed(fit.correlation(), 2)
                + ", given the subject), but the maximum-likelihood model takes them as independent. Its tests of"
                + " treatment and period are too liberal, and the intervals of " + parameters()
                + " too narrow: a standard"
                + " error should be up to " + Numbers.fixed(fit.inflation(), 1) + " times as large. " + remedy());
    }

    /** In a balanced trial the statistic is (df + q - 1) log(1 / B), with B ~ beta(df / 2, columns / 2). */
    private double sizeOfLikelihoodRatio(int columns, double df) {
        double critical = new ChiSquaredDistribution(null, columns).inverseCumulativeProbability(1 - settings.alpha());
        return Beta.regularizedBeta(FastMath.exp(-critical / (df + coefficients)), df / 2, columns / 2.0);
    }

    private String parameters() {
        return settings.comparators().isEmpty() ? "its parameters" : "its parameters and comparators";
    }

    private String remedy() {
        if (settings.byEm()) {
            return "For estimates that allow for this, as those of mcem do not, use inference.method: likelihood.";
        }
        return settings.isRestricted()
                ? "Rely on the estimates, which are by REML and allow for this."
                : "Run the plan again, for estimates that allow for this.";
    }

    private static String percent(double share) {
        return Numbers.fixed(100 * share, Math.max(0, Numbers.threeDigits(100 * Math.min(share, 1 - share)) - 1)) + "%";
    }

    private static Optional<Warning> warning(String message) {
        return Optional.of(new Warning(Warning.Code.MODEL, message));
    }
}
