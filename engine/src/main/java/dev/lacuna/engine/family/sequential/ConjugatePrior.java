package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.Term;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The matrix-normal inverse-Wishart prior (Tang 2025, eq. 3). Its part for the coefficients is held as r imaginary
 * subjects, r being the rank of M: with M = sum of x x' and y = alpha0 x, their cross-products are the terms of D_0
 * (eq. 7) that involve M.
 *
 * @param df nu0
 * @param scale A, by visit and visit
 * @param covariates each imaginary subject's x, by term, on the raw columns
 * @param outcomes each one's y, by visit
 */
public record ConjugatePrior(double df, double[][] scale, List<double[]> covariates, List<double[]> outcomes) {

    /** The flat prior, for this many visits. */
    public static ConjugatePrior jeffreys(int visits) {
        return new ConjugatePrior(0, new double[visits][visits], List.of(), List.of());
    }

    /** The prior that a plan states; empty if it has a fault, which is then the plan's. */
    public static Optional<ConjugatePrior> of(WishartPrior prior, int visits, Design design, Claims keys) {
        int faultsBefore = keys.faultCount();
        List<Term> terms = design.terms().subList(0, design.perVisit());
        int q = terms.size();
        String byTerm = "term (" + terms.stream().map(Term::label).collect(Collectors.joining(", ")) + ")";
        double[][] scale = symmetric(prior.scale(), visits, WishartPrior.SCALE, "visit", keys);
        PriorMatrix precision = prior.precision();
        List<double[]> covariates = precision instanceof PriorMatrix.Standardised standardised
                ? standardisedRows(Math.sqrt(standardised.value()), design)
                : Cholesky.rowsWithProducts(symmetric(precision, q, WishartPrior.PRECISION, byTerm, keys));
        double[][] mean = expand(prior.mean(), visits, q, false);
        if (mean == null) {
            keys.refuse(
                    WishartPrior.MEAN,
                    "model.prior.mean must be a finite number, a list with one for each " + byTerm
                            + ", or such a list for each of the " + visits + " visits.");
            mean = new double[visits][q];
        }
        if (covariates.isEmpty()
                && Arrays.stream(mean).flatMapToDouble(Arrays::stream).anyMatch(value -> value != 0)) {
            keys.refuse(
                    WishartPrior.MEAN,
                    "model.prior.mean would have no effect, since the coefficients' prior is flat. State model.prior.precision.");
        }
        var outcomes = new ArrayList<double[]>();
        for (double[] x : covariates) {
            outcomes.add(Matrices.multiply(mean, x));
        }
        return keys.faultCount() == faultsBefore
                ? Optional.of(new ConjugatePrior(prior.df(), scale, covariates, outcomes))
                : Optional.empty();
    }

    /** The average subject, then one SD of each other column. */
    private static List<double[]> standardisedRows(double weight, Design design) {
        var rows = new double[design.perVisit()][design.perVisit()];
        rows[0][0] = weight;
        for (int k = 1; k < rows.length; k++) {
            rows[0][k] = weight * design.centres()[k];
            rows[k][k] = weight * Math.sqrt(design.variance(k));
        }
        return List.of(rows);
    }

    /** r. */
    public int rank() {
        return covariates.size();
    }

    /** f_j = n_j + nu0 + j - p - (q - r), with j from 1: the df of visit j's precision (Tang 2025, eq. 7 and 8). */
    public double posteriorDf(int visit, int subjects, int terms) {
        int p = scale.length;
        return subjects + df + visit + 1 - p - (terms - rank());
    }

    /** Each imaginary subject's z = (x, y), for columns from which these centres were taken. Common terms are 0. */
    public List<double[]> imaginarySubjects(double[] termCentres, double[] visitCentres) {
        int q = termCentres.length;
        var subjects = new ArrayList<double[]>();
        for (int i = 0; i < rank(); i++) {
            double[] x = covariates.get(i);
            // Centring takes a multiple of the intercept's column from the others, and here that column need not be 1.
            double intercept = x[0];
            double[] z = Arrays.copyOf(x, q + visitCentres.length);
            Matrices.addScaled(z, -intercept, termCentres, q);
            for (int j = 0; j < visitCentres.length; j++) {
                z[q + j] = outcomes.get(i)[j] - visitCentres[j] * intercept;
            }
            subjects.add(z);
        }
        return subjects;
    }

    /** The imaginary subjects' centred rows alone. */
    public List<double[]> centredRows(Design design) {
        return imaginarySubjects(design.centres(), new double[0]);
    }

    /**
     * The lower triangle of D_0 = [M, M alpha0'; alpha0 M, alpha0 M alpha0' + A] (Tang 2025, eq. 7), for columns from
     * which these centres were taken.
     */
    public double[][] crossProducts(double[] termCentres, double[] visitCentres) {
        int q = termCentres.length;
        double[][] products = Matrices.triangle(q + visitCentres.length);
        for (double[] z : imaginarySubjects(termCentres, visitCentres)) {
            Matrices.addOuter(products, 1, z, z.length);
        }
        for (int j = 0; j < visitCentres.length; j++) {
            for (int t = 0; t <= j; t++) {
                products[q + j][q + t] += scale[j][t];
            }
        }
        return products;
    }

    private static double[][] symmetric(PriorMatrix values, int n, Key<PriorMatrix> key, String each, Claims keys) {
        double[][] matrix = expand(values, n, n, true);
        if (matrix == null) {
            keys.refuse(
                    key,
                    key.path() + " must be a finite number, a list with one for each " + each + ", or a matrix of " + n
                            + " by " + n + ".");
        } else if (!isSemiDefinite(matrix)) {
            keys.refuse(key, key.path() + " must be symmetric and positive semi-definite.");
        } else {
            return matrix;
        }
        return new double[n][n];
    }

    /** Whether L L' gives the matrix back, when the columns without a positive pivot are left out of L. */
    private static boolean isSemiDefinite(double[][] a) {
        var factor = new Cholesky(a.length);
        factor.factorSkippingDependent(a, a.length);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j <= i; j++) {
                double product = Matrices.dot(factor.row(i), factor.row(j), j + 1);
                double slack = 1e-8 * Math.sqrt(a[i][i] * a[j][j]);
                if (!(Math.abs(product - a[i][j]) <= slack && Math.abs(product - a[j][i]) <= slack)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Null if the shape is wrong or a value is not finite. */
    private static double @Nullable [][] expand(PriorMatrix values, int rows, int columns, boolean diagonal) {
        List<List<Double>> given;
        if (values instanceof PriorMatrix.Scalar scalar) {
            given = Collections.nCopies(rows, Collections.nCopies(columns, scalar.value()));
        } else if (values instanceof PriorMatrix.Vector vector) {
            given = Collections.nCopies(rows, vector.values());
        } else {
            given = values instanceof PriorMatrix.Matrix matrix ? matrix.rows() : List.of();
        }
        if (given.size() != rows) {
            return null;
        }
        boolean onlyDiagonal = diagonal && !(values instanceof PriorMatrix.Matrix);
        var matrix = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            if (given.get(i).size() != columns) {
                return null;
            }
            for (int k = 0; k < columns; k++) {
                matrix[i][k] = onlyDiagonal && k != i ? 0 : given.get(i).get(k);
                if (!Double.isFinite(matrix[i][k])) {
                    return null;
                }
            }
        }
        return matrix;
    }
}
