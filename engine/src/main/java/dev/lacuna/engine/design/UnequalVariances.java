package dev.lacuna.engine.design;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.inference.OneWayAnova;

/**
 * Finds where the observed outcomes' variances differ enough between arms to spoil a standard error that pools them. Two
 * arms of one size never do. With n_a an arm's size, v_a its mean squared residual and v their mean weighted by size, a
 * difference's variance is (v_a / n_a + v_b / n_b), and pooling takes it for v (1 / n_a + 1 / n_b).
 */
public final class UnequalVariances {
    /** A standard error that is this much too small turns a type I error of 5% into 7.5%. */
    private static final double NOTABLE_RATIO = 1.1;
    /**
     * Of Levene's test, which a standard error that is too large must also pass. One that is too small need not: the trials
     * that the test misses reject a true null as often as the rest.
     */
    private static final double LEVEL = 0.005;

    /** With less than this ratio of SDs, or less than this share missing, imputations move a proportion little. */
    private static final double NOTABLE_SD_RATIO = 1.2;

    private static final double NOTABLY_MISSING = 0.05;
    private static final String REMEDY = " The normal model with model.covarianceByArm: true allows for that";

    private final Trial trial;
    private final Design design;
    /** By arm. */
    private final int[] sizes;

    private UnequalVariances(Trial trial, List<String> covariates) {
        this.trial = trial;
        design = Design.of(trial, covariates);
        sizes = new int[trial.arms().count()];
        Arrays.stream(trial.arms().ofSubject()).forEach(arm -> sizes[arm]++);
    }

    /** @param covariates that do not vary with time */
    public static Optional<String> ofErrors(Trial trial, List<String> covariates) {
        var check = new UnequalVariances(trial, covariates);
        return check.warning(
                check::movesAnError,
                "That moves its standard errors there by over 10%." + REMEDY
                        + ", with analysis.standardErrors: HC3 or under inference.method: likelihood, conditional-mean or bootstrap-ml.");
    }

    /** For an analysis that takes up the imputed values' spread, as a sandwich or a share beyond a bound does. The arms' sizes then make no difference. */
    public static Optional<String> ofImputations(Trial trial, List<String> covariates) {
        var check = new UnequalVariances(trial, covariates);
        return check.warning(
                check::misstatesSpread,
                "Imputed values there vary too much in one arm and too little in another, which biases the results."
                        + REMEDY + ".");
    }

    /** @param misleads given a visit's absolute residuals, by arm */
    private Optional<String> warning(Predicate<List<double[]>> misleads, String consequence) {
        List<String> visits = IntStream.range(0, trial.visitCount())
                .filter(visit -> absoluteResiduals(visit).filter(misleads).isPresent())
                .mapToObj(trial.visits()::get)
                .toList();
        return visits.isEmpty()
                ? Optional.empty()
                : Optional.of((visits.size() == 1 ? "At visit " : "At visits ") + Prose.list(visits)
                        + " the arms' observed outcomes have unequal variances, which this plan pools. " + consequence);
    }

    private boolean movesAnError(List<double[]> residuals) {
        DoubleSummaryStatistics ratios = errorRatios(residuals).summaryStatistics();
        return ratios.getMax() > NOTABLE_RATIO || (ratios.getMin() < 1 / NOTABLE_RATIO && failsLevenesTest(residuals));
    }

    private boolean misstatesSpread(List<double[]> residuals) {
        int seen = residuals.stream().mapToInt(ofArm -> ofArm.length).sum();
        DoubleSummaryStatistics variances =
                residuals.stream().mapToDouble(UnequalVariances::variance).summaryStatistics();
        return seen <= (1 - NOTABLY_MISSING) * trial.subjectCount()
                && Math.sqrt(variances.getMax() / variances.getMin()) > NOTABLE_SD_RATIO
                && failsLevenesTest(residuals);
    }

    private static boolean failsLevenesTest(List<double[]> residuals) {
        return new OneWayAnova().anovaPValue(residuals) < LEVEL;
    }

    private static double variance(double[] residuals) {
        return Matrices.dot(residuals, residuals, residuals.length) / (residuals.length - 1);
    }

    /** Empty if too few were seen to tell. */
    private Optional<List<double[]>> absoluteResiduals(int visit) {
        int[] seen = Arrays.stream(trial.everyone())
                .filter(i -> trial.outcome().isObserved(i, visit))
                .toArray();
        var factor = new Cholesky(design.width());
        if (sizes.length < 2
                || seen.length < design.width() + sizes.length
                || !factor.factor(design.crossProducts(seen), design.width())) {
            return Optional.empty();
        }
        return Optional.of(absoluteResiduals(visit, seen, factor))
                .filter(byArm -> byArm.stream().allMatch(ofArm -> ofArm.length > 1));
    }

    /** By arm, from least squares on the subjects who were seen. */
    private List<double[]> absoluteResiduals(int visit, int[] seen, Cholesky factor) {
        double[][] y = trial.grid().values();
        double centre = trial.grid().mean(visit);
        var beta = new double[design.width()];
        for (int i : seen) {
            Matrices.addScaled(beta, y[i][visit] - centre, design.row(i), beta.length);
        }
        factor.solve(beta, beta.length);
        return IntStream.range(0, sizes.length)
                .mapToObj(arm -> Arrays.stream(seen)
                        .filter(i -> trial.arms().ofSubject()[i] == arm)
                        .mapToDouble(
                                i -> Math.abs(y[i][visit] - centre - Matrices.dot(design.row(i), beta, beta.length)))
                        .toArray())
                .toList();
    }

    /** For each difference, its standard error over the pooled one. */
    private DoubleStream errorRatios(List<double[]> residuals) {
        var variances = new double[sizes.length];
        double squares = 0;
        for (int arm = 0; arm < sizes.length; arm++) {
            variances[arm] = variance(residuals.get(arm));
            squares += sizes[arm] * variances[arm];
        }
        double pooled = squares / trial.subjectCount();
        return Contrast.betweenArms(Estimate.Kind.DIFFERENCE, trial.arms()).stream()
                .mapToDouble(contrast -> {
                    int a = contrast.arm();
                    int b = contrast.versus();
                    return Math.sqrt((variances[a] / sizes[a] + variances[b] / sizes[b])
                            / (pooled / sizes[a] + pooled / sizes[b]));
                });
    }
}
