package dev.lacuna.engine.method.refit;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.trial.Trial;
import java.util.BitSet;

/**
 * The rows of a linear model, whose coefficients a sample must determine.
 *
 * @param visits 1 for an analysis, whose visits all have the same rows
 * @param isFitted whether the model has a subject's outcome at a visit. If not, it must predict that outcome
 * @param scales by coefficient: the standard deviation of its column, so that no unit decides what counts as 0
 */
record FittedRows(Design design, int visits, Cell isFitted, double[] scales) {
    @FunctionalInterface
    interface Cell {
        boolean at(int subject, int visit);
    }

    static FittedRows ofModel(Design design, Trial fitted) {
        return of(design, fitted.visitCount(), fitted.grid()::isObserved);
    }

    static FittedRows ofAnalysis(Design design) {
        return of(design, 1, (subject, visit) -> true);
    }

    private static FittedRows of(Design design, int visits, Cell isFitted) {
        var regression = new FittedRows(
                design, visits, isFitted, new double[visits == 1 ? design.width() : design.coefficientCount()]);
        for (int term = 0; term < design.width(); term++) {
            double scale = term == 0 ? 1 : Math.sqrt(design.variance(term));
            for (int visit = 0; visit < visits; visit++) {
                regression.scales[regression.place(visit, term)] = scale;
            }
        }
        return regression;
    }

    int size() {
        return scales.length;
    }

    /** Of a term's coefficient at a visit. */
    int place(int visit, int term) {
        return visits == 1 ? term : design.coefficient(visit, term);
    }

    /** The lower triangle of X'X. A subject counts once, which changes no rank. */
    double[][] crossProducts(BitSet subjects) {
        double[][] products = Matrices.triangle(size());
        double[][] atVisit = Matrices.triangle(design.width());
        for (int visit = 0; visit < visits; visit++) {
            Matrices.clear(atVisit);
            for (int i = subjects.nextSetBit(0); i >= 0; i = subjects.nextSetBit(i + 1)) {
                if (isFitted.at(i, visit)) {
                    Matrices.addOuter(atVisit, 1, design.row(i, visit), design.width());
                }
            }
            for (int k = 0; k < design.width(); k++) {
                for (int l = 0; l <= k; l++) {
                    products[place(visit, k)][place(visit, l)] += atVisit[k][l];
                }
            }
        }
        return products;
    }

    /** x'beta, for a subject's row at a visit. */
    double predict(double[] beta, int subject, int visit) {
        double[] x = design.row(subject, visit);
        double sum = 0;
        for (int term = 0; term < x.length; term++) {
            sum += x[term] * beta[place(visit, term)];
        }
        return sum;
    }
}
