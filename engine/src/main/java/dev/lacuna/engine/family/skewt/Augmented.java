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

    /** d. */
    final double[] weights;

    /** W; zeros if the model is not skewed. */
    final double[] skewing;

    /** y - Z eta - alpha x by visit, after {@link #setResiduals}. */
    final double[][] residuals;

    private final int q;

    Augmented(SkewT model, Rng rng) {
        LinearModel normal = model.normal();
        int[] held = normal.trial().grid().held(model.full());
        q = normal.design().perVisit();
        gaps = Gaps.of(normal.trial().grid(), held);
        columns = new MonotoneColumns(normal.design(), model.skewed() ? 1 : 0, model.visits(), held, gaps);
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

    void setResiduals(double[][] coefficients) {
        for (int j = 0; j < residuals.length; j++) {
            System.arraycopy(columns.outcome(j), 0, residuals[j], 0, columns.count(j));
            for (int k = 0; k < q; k++) {
                Columns.addScaled(residuals[j], -coefficients[j][k], columns.covariate(k), 0, columns.count(j));
            }
        }
    }
}
