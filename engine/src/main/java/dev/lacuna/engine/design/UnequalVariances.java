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
    public static Optional<String> warning(Trial trial, List<String> covariates) {
        var check = new UnequalVariances(trial, covariates);
        List<String> visits = IntStream.range(0, trial.visitCount())
                .filter(check::misleads)
                .mapToObj(trial.visits()::get)
                .toList();
        return visits.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        (visits.size() == 1 ? "At visit " : "At visits ") + Prose.list(visits)
                                + " the arms' observed outcomes have unequal variances, which this plan pools. That moves its standard errors there by over 10%."
                                + " The normal model with model.covarianceByArm: true allows for that, under inference.method: likelihood, conditional-mean or bootstrap-ml.");
    }

    private boolean misleads(int visit) {
        int[] seen = Arrays.stream(trial.everyone())
                .filter(i -> trial.outcome().isObserved(i, visit))
                .toArray();
        var factor = new Cholesky(design.width());
        if (sizes.length < 2
                || seen.length < design.width() + sizes.length
                || !factor.factor(design.crossProducts(seen), design.width())) {
            return false;
        }
        List<double[]> absolute = absoluteResiduals(visit, seen, factor);
        if (absolute.stream().anyMatch(ofArm -> ofArm.length < 2)) {
            return false;
        }
        DoubleSummaryStatistics ratios = errorRatios(absolute).summaryStatistics();
        return ratios.getMax() > NOTABLE_RATIO
                || (ratios.getMin() < 1 / NOTABLE_RATIO && new OneWayAnova().anovaPValue(absolute) < LEVEL);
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
            double[] e = residuals.get(arm);
            variances[arm] = Matrices.dot(e, e, e.length) / (e.length - 1);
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
