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
 * Exact maximum likelihood for the model (2) of Pareek et al. The method is ours: their EM can only approach it. A
 * subject's observed values have the inverse covariance W_k / ve, with W_k = I - rho 11' / (1 + n_k rho). So with Z_k =
 * (X_k, y_k), and t_k its column sums, the cross-products of generalised least squares are
 *
 * <pre>
 * sum of Z_k' W_k Z_k = sum of (Z_k'Z_k - t_k t_k' / n_k)  +  sum of (t_k t_k' / n_k) / (1 + n_k rho)
 *                       within subjects                       between subjects
 * </pre>
 *
 * Subjects with the same count add up once, and the profile likelihood costs one Cholesky factor for each rho.
 */
final class MixedFit {
    /** The grid of log rho on which the search starts. */
    private static final int LOWEST = -15;

    private static final int HIGHEST = 24;
    private static final int SPACING = 3;

    /** The columns of Z: the q of X, of which this is the first, and then the outcome. */
    private static final int INTERCEPT = 0;

    private final int q;
    private final int outcome;
    private final int columns;

    /** The cross-products within subjects, as a lower triangle by column and column. */
    private final double[][] within;

    /** One for each count of observed values, in rising order. */
    private final Group[] groups;

    /** What {@link #products} last returned. */
    private final double[][] sum;

    private final Cholesky factor;
    private int observed;

    /** The subjects who have one count of observed values. */
    private static final class Group {
        final int count;

        /** Their sum of t_k t_k' / n_k, as a lower triangle by column and column. */
        final double[][] between;

        int subjects;

        Group(int count, int columns) {
            this.count = count;
            between = Matrices.triangle(columns);
        }
    }

    /** @param values by subject and place, as the layout's; those that are NaN are left out */
    MixedFit(EffectColumns layout, double[][] values) {
        q = layout.width();
        outcome = q;
        columns = q + 1;
        within = Matrices.triangle(columns);
        sum = Matrices.triangle(columns);
        factor = new Cholesky(columns);
        var byCount = new TreeMap<Integer, Group>();
        var totals = new double[columns];
        for (int k = 0; k < values.length; k++) {
            Arrays.fill(totals, 0);
            for (int place = 0; place < values[k].length; place++) {
                if (!Double.isNaN(values[k][place])) {
                    add(layout.columns[k][place], values[k][place], totals);
                }
            }
            int count = (int) totals[INTERCEPT];
            if (count > 0) {
                Group group = byCount.computeIfAbsent(count, unused -> new Group(count, columns));
                Matrices.addOuter(group.between, 1.0 / count, totals, columns);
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
            row[INTERCEPT] = 0;
        }
    }

    /** Adds one value's row of Z to Z'Z and to t_k. Its x is 1 in the columns {@code ones}, and otherwise 0. */
    private void add(int[] ones, double y, double[] totals) {
        for (int a = 0; a < ones.length; a++) {
            for (int b = 0; b <= a; b++) {
                within[ones[a]][ones[b]]++;
            }
            within[outcome][ones[a]] += y;
            totals[ones[a]]++;
        }
        within[outcome][outcome] += y * y;
        totals[outcome] += y;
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
        boolean fittedExactly = factor.factorSkippingDependent(within, columns).contains(outcome);
        return !fittedExactly && within[outcome][outcome] > 1e-11 * products(0)[outcome][outcome];
    }

    /**
     * The log-likelihood, with beta and ve at their best for this rho. For N observed values, -2 times it is
     *
     * <pre>
     * N (log(2 pi ve) + 1) + sum of log(1 + n_k rho)
     * </pre>
     */
    private double profile(double rho) {
        if (!factor.factor(products(rho), columns)) {
            return Double.NEGATIVE_INFINITY;
        }
        double deviance = observed * (FastMath.log(2 * Math.PI * errorVariance(factor)) + 1);
        for (Group group : groups) {
            deviance += group.subjects * FastMath.log(1 + group.count * rho);
        }
        return -deviance / 2;
    }

    /** The best ve, which is the sum of r_k' W_k r_k over N. That sum is the square of the factor's last entry. */
    private double errorVariance(Cholesky ofProducts) {
        double last = ofProducts.row(outcome)[outcome];
        return last * last / observed;
    }

    /** By Brent's method about the grid's best point, or at rho = 0. Empty if the data do not determine the model. */
    Optional<Estimates> maximise() {
        if (!hasErrorVariance() || profile(0) == Double.NEGATIVE_INFINITY) {
            return Optional.empty();
        }
        int best = LOWEST;
        double highest = Double.NEGATIVE_INFINITY;
        for (int logRho = LOWEST; logRho <= HIGHEST; logRho += SPACING) {
            double height = profile(FastMath.exp(logRho));
            if (height > highest) {
                best = logRho;
            }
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

    /** Generalised least squares at rho. With L L' = X'W X, the factor's last row starts with inverse(L) X'W y. */
    Estimates at(double rho) {
        if (!factor.factor(products(rho), columns)) {
            throw new FitException("The crossover model's cross-products are singular.");
        }
        double[] beta = Arrays.copyOf(factor.row(outcome), q);
        factor.solveUpper(beta, q);
        double error = errorVariance(factor);
        return new Estimates(beta, error, rho * error);
    }

    /** The factor of X'W X / ve at these variances, which is the precision of beta. */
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

    /**
     * The factor of the expected information for (ve, vs). Each subject adds
     *
     * <pre>
     * (1, n_k)'(1, n_k) / (2 a_k^2),  and for ve alone (n_k - 1) / (2 ve^2)
     * </pre>
     */
    Cholesky varianceInformation(Estimates at) {
        double[][] information = Matrices.triangle(2);
        for (Group group : groups) {
            double a = at.error() + group.count * at.subject();
            double between = group.subjects / (2 * a * a);
            double errorAlone = group.subjects * (group.count - 1) / (2 * at.error() * at.error());
            information[Estimates.ERROR][Estimates.ERROR] += errorAlone + between;
            information[Estimates.SUBJECT][Estimates.ERROR] += between * group.count;
            information[Estimates.SUBJECT][Estimates.SUBJECT] += between * group.count * group.count;
        }
        var result = new Cholesky(2);
        if (!result.factor(information, 2)) {
            throw new FitException("The crossover model's two variances cannot be told apart.");
        }
        return result;
    }

    /** The residual df within subjects, as nlme counts them. */
    int df() {
        int subjects = Arrays.stream(groups).mapToInt(group -> group.subjects).sum();
        return Math.max(1, observed - subjects - (q - 1));
    }
}
