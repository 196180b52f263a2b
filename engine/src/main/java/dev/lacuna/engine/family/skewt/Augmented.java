package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.Gaps;
import dev.lacuna.engine.family.sequential.MonotoneColumns;
import dev.lacuna.engine.linalg.Columns;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import java.util.List;

/**
 * What the chain holds of each subject: the outcomes less their common effects, with the gaps filled in, and W and d.
 * The rows are those of {@link MonotoneColumns}.
 */
final class Augmented {
    final MonotoneColumns columns;
    final List<Gaps> gaps;

    /** d, by row; ones if the tails are not heavy. */
    final double[] weights;

    /** W, by row; zeros if the model is not skewed. Otherwise it is the column that follows x in {@link #columns}. */
    final double[] skewing;

    /** e = y - Z eta - alpha x, by visit and row, after {@link #setResiduals}. */
    final double[][] residuals;

    private final int q;

    /** Starts with d = 1, W from its prior, eta = 0 and each gap at its visit's centre. */
    Augmented(SkewT model, Rng rng) {
        LinearModel normal = model.normal();
        int[] held = normal.trial().grid().held(model.full());
        q = normal.design().perVisit();
        gaps = Gaps.of(normal.trial().grid(), held);
        columns = new MonotoneColumns(normal.design(), model.skewingTerms(), model.visits(), held, gaps);
        int[] subjects = columns.subjects();

        weights = new double[subjects.length];
        Arrays.fill(weights, 1);
        skewing = model.skewed() ? columns.covariate(q) : new double[subjects.length];
        residuals = new double[model.visits()][subjects.length];

        for (int r = 0; r < subjects.length; r++) {
            skewing[r] = model.skewed() ? Math.abs(rng.normal()) : 0;
            for (int j = 0; j < model.visits(); j++) {
                double y = normal.trial().grid().values()[subjects[r]][j];
                columns.outcome(j)[r] = Double.isNaN(y) ? 0 : y - normal.visitCentres()[j];
            }
        }
    }

    int rows() {
        return weights.length;
    }

    /** @param coefficients by visit and term */
    void setResiduals(double[][] coefficients) {
        for (int j = 0; j < residuals.length; j++) {
            System.arraycopy(columns.outcome(j), 0, residuals[j], 0, columns.count(j));
            for (int term = 0; term < q; term++) {
                Columns.addScaled(residuals[j], -coefficients[j][term], columns.covariate(term), 0, columns.count(j));
            }
        }
    }
}
