package dev.lacuna.engine.model.robust;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.model.normal.Mmrm;
import dev.lacuna.engine.model.sequential.MonotoneColumns;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the chain holds of each subject: the outcomes less their common effects, with the gaps filled in, and W and d.
 * The rows are those of {@link MonotoneColumns}.
 */
final class Augmented {
    final MonotoneColumns columns;

    /** d. */
    final double[] weights;

    /** W; zeros if the model is not skewed. */
    final double[] skewing;

    /** y - Z eta - alpha x by visit, after {@link #setResiduals}. */
    final double[][] residuals;

    /** By row; null for a subject with no gap. */
    final boolean[] @Nullable [] missing;

    final int[] held;
    private final int q;

    Augmented(SkewT model, Rng rng) {
        Mmrm normal = model.normal();
        int[] heldBySubject = normal.trial().outcome().held(model.full());
        q = normal.design().perVisit();
        columns = new MonotoneColumns(normal.design(), model.skewed() ? 1 : 0, model.visits(), heldBySubject);
        int[] subjects = columns.subjects();
        held = Arrays.stream(subjects).map(i -> heldBySubject[i]).toArray();
        weights = new double[subjects.length];
        Arrays.fill(weights, 1);
        skewing = model.skewed() ? columns.covariate(q) : new double[subjects.length];
        residuals = new double[model.visits()][subjects.length];
        missing = new boolean[subjects.length][];
        for (int r = 0; r < subjects.length; r++) {
            skewing[r] = model.skewed() ? Math.abs(rng.normal()) : 0;
            for (int j = 0; j < held[r]; j++) {
                double y = normal.trial().outcome().values()[subjects[r]][j];
                if (Double.isNaN(y)) {
                    missing[r] = Objects.requireNonNullElse(missing[r], new boolean[held[r]]);
                    missing[r][j] = true;
                } else {
                    columns.outcome(j)[r] = y - normal.visitCentres()[j];
                }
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
                Matrices.addScaled(residuals[j], -coefficients[j][k], columns.covariate(k), columns.count(j));
            }
        }
    }

    void gather(int row, double[] into) {
        for (int j = 0; j < held[row]; j++) {
            into[j] = residuals[j][row];
        }
    }
}
