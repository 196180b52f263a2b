package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.util.FastMath;

/**
 * Exact maximum likelihood. For rho = vs / ve, the cross-products of z = (x, y) under generalised least squares are those
 * within subjects, plus each subject's (sum of z)(sum of z)' / (n (1 + n rho)). So subjects with the same count n add up
 * once, and the profile likelihood costs one Cholesky factor for each rho.
 */
final class MixedFit {
    private static final int LOWEST = -15;
    private static final int HIGHEST = 24;
    private static final int SPACING = 3;

    private final int q;
    private final double[][] within;
    private final Group[] groups;
    private final double[][] sum;
    private final Cholesky factor;
    private int observed;

    private static final class Group {
        final int count;
        final double[][] between;
        int subjects;

        Group(int count, int order) {
            this.count = count;
            between = Matrices.triangle(order);
        }
    }

    /** @param values as the layout's; those that are NaN are left out */
    MixedFit(EffectColumns layout, double[][] values) {
        q = layout.width();
        within = Matrices.triangle(q + 1);
        sum = Matrices.triangle(q + 1);
        factor = new Cholesky(q + 1);
        var byCount = new TreeMap<Integer, Group>();
        var totals = new double[q + 1];
        for (int k = 0; k < values.length; k++) {
            Arrays.fill(totals, 0);
            for (int place = 0; place < values[k].length; place++) {
                if (!Double.isNaN(values[k][place])) {
                    add(layout.columns[k][place], values[k][place], totals);
                }
            }
            if (totals[0] > 0) {
                Group group = byCount.computeIfAbsent((int) totals[0], count -> new Group(count, q + 1));
                Matrices.addOuter(group.between, 1 / totals[0], totals, q + 1);
                group.subjects++;
                observed += group.count;
            }
        }
        groups = byCount.values().toArray(Group[]::new);
        for (Group group : groups) {
            Matrices.addScaled(within, -1, group.between);
        }
        // Nothing of the intercept is within a subject, so what is there is rounding error.
        for (double[] row : within) {
            row[0] = 0;
        }
    }

    private void add(int[] ones, double y, double[] totals) {
        for (int a = 0; a < ones.length; a++) {
            for (int b = 0; b <= a; b++) {
                within[ones[a]][ones[b]]++;
            }
            within[q][ones[a]] += y;
            totals[ones[a]]++;
        }
        within[q][q] += y * y;
        totals[q] += y;
    }

    int observed() {
        return observed;
    }

    /** The cross-products of (x, y) at rho. At 0 they are the plain ones. The next call overwrites them. */
    double[][] products(double rho) {
        Matrices.clear(sum);
        Matrices.addScaled(sum, 1, within);
        for (Group group : groups) {
            Matrices.addScaled(sum, 1 / (1 + group.count * rho), group.between);
        }
        return sum;
    }

    /** Whether some of the outcome's variation within subjects is left for the error variance. */
    boolean hasErrorVariance() {
        return !factor.factorSkippingDependent(within, q + 1).contains(q) && within[q][q] > 1e-11 * products(0)[q][q];
    }

    /** The log-likelihood, with beta and ve at their best for this rho. */
    private double profile(double rho) {
        if (!factor.factor(products(rho), q + 1)) {
            return Double.NEGATIVE_INFINITY;
        }
        double deviance = observed * (FastMath.log(2 * Math.PI * errorVariance()) + 1);
        for (Group group : groups) {
            deviance += group.subjects * FastMath.log(1 + group.count * rho);
        }
        return -deviance / 2;
    }

    private double errorVariance() {
        return factor.row(q)[q] * factor.row(q)[q] / observed;
    }

    /** Empty if the data do not determine the model. */
    Optional<Estimates> maximise() {
        if (!hasErrorVariance() || profile(0) == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        int best = LOWEST;
        double highest = Double.NEGATIVE_INFINITY;
        for (int logRho = LOWEST; logRho <= HIGHEST; logRho += SPACING) {
            double height = profile(FastMath.exp(logRho));
            best = height > highest ? logRho : best;
            highest = Math.max(highest, height);
        }
        var optimum = new BrentOptimizer(1e-10, 1e-7)
                .optimize(
                        new MaxEval(500),
                        new UnivariateObjectiveFunction(logRho -> profile(FastMath.exp(logRho))),
                        GoalType.MAXIMIZE,
                        new SearchInterval(best - SPACING, best + SPACING, best));
        return Optional.of(at(profile(0) >= optimum.getValue() ? 0 : FastMath.exp(optimum.getPoint())));
    }

    /** Generalised least squares at rho. */
    Estimates at(double rho) {
        if (!factor.factor(products(rho), q + 1)) {
            throw new FitException("The crossover model's cross-products are singular.");
        }
        double[] beta = Arrays.copyOf(factor.row(q), q);
        factor.solveUpper(beta, q);
        return new Estimates(beta, errorVariance(), rho * errorVariance());
    }

    /** The factor of X' inverse(V) X at these variances, which is the precision of beta. */
    Cholesky precision(Estimates at) {
        double[][] products = products(at.subject() / at.error());
        for (double[] row : products) {
            Matrices.scale(row, 1 / at.error(), row.length);
        }
        var precision = new Cholesky(q);
        if (!precision.factor(products, q)) {
            throw new FitException("The crossover model's information is singular.");
        }
        return precision;
    }

    /** The factor of the expected information for (ve, vs). */
    Cholesky varianceInformation(Estimates at) {
        double[][] information = Matrices.triangle(2);
        for (Group group : groups) {
            double total = at.error() + group.count * at.subject();
            double weight = group.subjects / (2 * total * total);
            information[0][0] += group.subjects * (group.count - 1) / (2 * at.error() * at.error()) + weight;
            information[1][0] += weight * group.count;
            information[1][1] += weight * group.count * group.count;
        }
        var result = new Cholesky(2);
        if (!result.factor(information, 2)) {
            throw new FitException("The crossover model's two variances cannot be told apart.");
        }
        return result;
    }

    /** The residual df within subjects, as nlme counts them. */
    int df() {
        return Math.max(
                1,
                observed
                        - Arrays.stream(groups)
                                .mapToInt(group -> group.subjects)
                                .sum()
                        - (q - 1));
    }
}
