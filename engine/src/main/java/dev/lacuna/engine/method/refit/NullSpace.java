package dev.lacuna.engine.method.refit;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The directions in which a sample leaves a regression's coefficients free: the v with X v = 0. */
final class NullSpace {
    /** Of what a direction adds to a prediction, when its largest term adds about 1. */
    private static final double NEGLIGIBLE = 1e-6;

    private final FittedRows regression;
    private final List<double[]> directions = new ArrayList<>();

    /** A column that depends on the earlier ones, less its regression on them, is 0. */
    NullSpace(FittedRows regression, BitSet sample) {
        this.regression = regression;
        int size = regression.size();
        var factor = new Cholesky(size);
        for (int column : factor.factorSkippingDependent(regression.crossProducts(sample), size)) {
            double[] direction = Arrays.copyOf(factor.row(column), size);
            factor.solveUpper(direction, column);
            direction[column] = -1;
            normalise(direction);
            directions.add(direction);
        }
    }

    private void normalise(double[] direction) {
        double largest = 0;
        for (int c = 0; c < direction.length; c++) {
            largest = Math.max(largest, Math.abs(direction[c]) * regression.scales()[c]);
        }
        Matrices.scale(direction, 1 / largest, direction.length);
    }

    boolean isEmpty() {
        return directions.isEmpty();
    }

    /** Whether the term's coefficient is free at any visit. */
    boolean moves(int term) {
        for (int visit = 0; visit < regression.visits(); visit++) {
            int place = regression.place(visit, term);
            if (directions.stream()
                    .anyMatch(v -> Math.abs(v[place]) * regression.scales()[place] > NEGLIGIBLE)) {
                return true;
            }
        }
        return false;
    }

    /** Whether one of the outcomes that the subject lacks cannot be predicted. */
    boolean cannotImpute(int subject) {
        for (int visit = 0; visit < regression.visits(); visit++) {
            if (!regression.isFitted().at(subject, visit) && mostMoved(subject, visit) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** Takes the subject's rows into the sample, and returns whether they fixed any direction. */
    boolean narrow(int subject) {
        int before = directions.size();
        for (int visit = 0; visit < regression.visits(); visit++) {
            int pivot = regression.isFitted().at(subject, visit) ? mostMoved(subject, visit) : -1;
            if (pivot >= 0) {
                double[] fixed = directions.remove(pivot);
                double moved = regression.predict(fixed, subject, visit);
                for (double[] other : directions) {
                    Matrices.addScaled(other, -regression.predict(other, subject, visit) / moved, fixed, other.length);
                    normalise(other);
                }
            }
        }
        return directions.size() < before;
    }

    /** The direction that most moves a row's prediction; -1 if none does. */
    private int mostMoved(int subject, int visit) {
        int best = -1;
        double largest = NEGLIGIBLE;
        for (int d = 0; d < directions.size(); d++) {
            double moved = Math.abs(regression.predict(directions.get(d), subject, visit));
            if (moved > largest) {
                best = d;
                largest = moved;
            }
        }
        return best;
    }
}
