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

/** Generalised least squares for the coefficients, given each group's covariance, pattern by pattern. */
public final class LeastSquares {
    private final Trial trial;
    private final Design design;
    private final double[] visitCentres;
    private final boolean byArm;
    private final Map<Key, Pattern> byKey = new LinkedHashMap<>();
    private final List<Pattern> patterns = new ArrayList<>();
    private final @Nullable Pattern[] ofSubject;
    private final double[][] information;
    private final List<Imaginary> imaginary = new ArrayList<>();
    private final double[] priorPrecisions;
    private final double[] shift;
    private final Cholesky factor;
    private final double[][] block;
    private final Cholesky blockFactor;
    private double logDeterminants;

    private record Key(int group, BitSet visits) {}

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
            ofSubject[i] = seen.isEmpty() ? null : pattern(byArm ? trial.arms().ofSubject()[i] : 0, seen);
        }
        int size = design.coefficientCount();
        information = new double[size][size];
        priorPrecisions = new double[size];
        shift = new double[size];
        factor = new Cholesky(size);
        block = Matrices.triangle(visitCentres.length);
        blockFactor = new Cholesky(visitCentres.length);
    }

    private Pattern pattern(int group, BitSet visits) {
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
                pattern(0, every), Arrays.copyOf(z, design.width()), Arrays.copyOfRange(z, design.width(), z.length));
        imaginary.add(subject);
        subject.add();
    }

    /** Gives a coefficient an independent normal prior about 0. */
    public void addPriorPrecision(int coefficient, double precision) {
        priorPrecisions[coefficient] += precision;
    }

    /**
     * Factors X'inverse(V)X. False if it, or a covariance, is singular.
     *
     * @param covariances by group; lower triangles are enough
     */
    public boolean factor(double[][][] covariances) {
        Matrices.clear(information);
        Arrays.fill(shift, 0);
        logDeterminants = 0;
        for (int k = 0; k < size(); k++) {
            information[k][k] = priorPrecisions[k];
        }
        for (int index = 0; index < patterns.size(); index++) {
            Pattern pattern = patterns.get(index);
            if (!invert(pattern, covariances[pattern.group])) {
                return false;
            }
            pattern.addProducts(pattern.precision, information, shift);
        }
        return factor.factor(information, size());
    }

    private boolean invert(Pattern pattern, double[][] covariance) {
        int[] visits = pattern.visits;
        for (int a = 0; a < visits.length; a++) {
            for (int b = 0; b <= a; b++) {
                block[a][b] = covariance[visits[a]][visits[b]];
            }
        }
        if (!blockFactor.factor(block, visits.length)) {
            return false;
        }
        blockFactor.invert(pattern.precision, visits.length);
        logDeterminants += pattern.count * blockFactor.logDeterminant(visits.length);
        return true;
    }

    /** Writes the estimate, or with {@code rng} a draw from the normal distribution about it. */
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

    /** log|V| + log|X'inverse(V)X|. */
    double logDeterminants() {
        return logDeterminants + factor.logDeterminant(size());
    }

    /** X'inverse(V)X, as {@link #factor} last formed it. */
    double[][] information() {
        return information;
    }
}
