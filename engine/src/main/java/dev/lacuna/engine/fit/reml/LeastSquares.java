package dev.lacuna.engine.fit.reml;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Generalised least squares, beta = Phi X'W y with Phi = inverse(X'W X), given each group's covariance. The sums go
 * pattern by pattern. Coefficients are placed as {@link Design#coefficient} says.
 */
public final class LeastSquares {
    private final Trial trial;
    private final Design design;

    /** By visit: the mean that is taken from the outcomes. */
    private final double[] visitCentres;

    private final boolean byArm;
    private final Map<Key, Pattern> byKey = new LinkedHashMap<>();
    private final List<Pattern> patterns = new ArrayList<>();

    /** By subject; null for one with no outcome. */
    private final @Nullable Pattern[] ofSubject;

    /** X'W X plus the prior precisions: square, by coefficient. */
    private final double[][] information;

    private final List<Imaginary> imaginary = new ArrayList<>();

    /** By coefficient; 0 where flat. */
    private final double[] priorPrecisions;

    /** X'W y, by coefficient. */
    private final double[] shift;

    private final Cholesky factor;

    /** The block of Sigma for the pattern in hand: a lower triangle by place. */
    private final double[][] block;

    private final Cholesky blockFactor;

    /** log|V|. */
    private double logDeterminantOfV;

    private record Key(int group, BitSet visits) {}

    /** A subject who stands for a prior, with x by term and y by visit. */
    private record Imaginary(Pattern pattern, double[] x, double[] y) {
        void add() {
            for (int j = 0; j < y.length; j++) {
                pattern.set(j, x, y[j]);
            }
            pattern.add();
        }
    }

    /** Starts with no subjects: see {@link #include}. */
    public LeastSquares(Trial trial, Design design, boolean byArm) {
        this.trial = trial;
        this.design = design;
        this.byArm = byArm;
        visitCentres = trial.grid().means();
        ofSubject = new Pattern[trial.subjectCount()];
        for (int i = 0; i < ofSubject.length; i++) {
            var seen = new BitSet();
            for (int j = 0; j < visitCentres.length; j++) {
                seen.set(j, trial.grid().isObserved(i, j));
            }
            ofSubject[i] = seen.isEmpty()
                    ? null
                    : findOrAddPattern(byArm ? trial.arms().ofSubject()[i] : 0, seen);
        }
        int size = design.coefficientCount();
        information = new double[size][size];
        priorPrecisions = new double[size];
        shift = new double[size];
        factor = new Cholesky(size);
        block = Matrices.triangle(visitCentres.length);
        blockFactor = new Cholesky(visitCentres.length);
    }

    private Pattern findOrAddPattern(int group, BitSet visits) {
        return byKey.computeIfAbsent(new Key(group, visits), key -> {
            var pattern = new Pattern(design, group, visits.stream().toArray());
            patterns.add(pattern);
            return pattern;
        });
    }

    public int groups() {
        return byArm ? trial.arms().count() : 1;
    }

    public List<Pattern> patterns() {
        return patterns;
    }

    public int size() {
        return shift.length;
    }

    /** Makes these subjects the data. */
    public void include(int[] members) {
        patterns.forEach(Pattern::clear);
        imaginary.forEach(Imaginary::add);
        for (int i : members) {
            Pattern pattern = ofSubject[i];
            if (pattern != null) {
                for (int a = 0; a < pattern.visits.length; a++) {
                    int j = pattern.visits[a];
                    pattern.set(a, design.row(i, j), trial.grid().values()[i][j] - visitCentres[j]);
                }
                pattern.add();
            }
        }
    }

    /** Adds to every data set an imaginary subject of the first group, seen at every visit, from a centred (x, y). */
    public void addImaginary(double[] z) {
        var every = new BitSet();
        every.set(0, visitCentres.length);
        var subject = new Imaginary(
                findOrAddPattern(0, every),
                Arrays.copyOf(z, design.width()),
                Arrays.copyOfRange(z, design.width(), z.length));
        imaginary.add(subject);
        subject.add();
    }

    /** Gives a coefficient an independent normal prior about 0. */
    public void addPriorPrecision(int coefficient, double precision) {
        priorPrecisions[coefficient] += precision;
    }

    /**
     * Sets each pattern's W, and factors X'W X. False if that, or a covariance, is singular.
     *
     * @param covariances by group; lower triangles are enough
     */
    public boolean factor(double[][][] covariances) {
        Matrices.clear(information);
        Arrays.fill(shift, 0);
        logDeterminantOfV = 0;
        for (int k = 0; k < size(); k++) {
            information[k][k] = priorPrecisions[k];
        }
        for (int index = 0; index < patterns.size(); index++) {
            Pattern pattern = patterns.get(index);
            int seen = pattern.visits.length;
            writeBlock(covariances[pattern.group], pattern.visits, block);
            if (!blockFactor.factor(block, seen)) {
                return false;
            }
            blockFactor.invert(pattern.precision, seen);
            logDeterminantOfV += pattern.count * blockFactor.logDeterminant(seen);
            pattern.addProducts(pattern.precision, information, shift);
        }
        return factor.factor(information, size());
    }

    private static void writeBlock(double[][] covariance, int[] visits, double[][] into) {
        for (int a = 0; a < visits.length; a++) {
            for (int b = 0; b <= a; b++) {
                into[a][b] = covariance[visits[a]][visits[b]];
            }
        }
    }

    /** Writes the estimate, or with {@code rng} a draw from N(estimate, Phi). */
    public void solve(double[] beta, @Nullable Rng rng) {
        System.arraycopy(shift, 0, beta, 0, size());
        if (rng == null) {
            factor.solve(beta, size());
        } else {
            factor.draw(beta, size(), rng);
        }
    }

    /** Writes Phi, the covariance of the estimate. */
    void covariance(double[][] phi) {
        factor.invert(phi, size());
    }

    /** log|V| + log|X'W X|. */
    double logDeterminants() {
        return logDeterminantOfV + factor.logDeterminant(size());
    }

    /** X'W X, as {@link #factor} last formed it. */
    double[][] information() {
        return information;
    }
}
