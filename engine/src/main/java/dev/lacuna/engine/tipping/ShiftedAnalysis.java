package dev.lacuna.engine.tipping;

import dev.lacuna.engine.analysis.Estimator;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.FurtherDelta;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.trial.Arms;

/**
 * Analyses a completed data set again, with a further delta in each arm of a comparison. Its state is that of
 * {@link FurtherDelta} for each of the visits that matter, one after another.
 */
public final class ShiftedAnalysis {
    private static final int UNSHIFTED = -1;

    private final Estimator estimator;
    private final MissingCells sample;
    private final FurtherDelta further;
    private final int[] visits;

    /** By cell: its subject's arm, if the delta reaches it. */
    private final int[] armOfCell;

    private final double[] shifted;
    private final double[] row;

    ShiftedAnalysis(
            Estimator estimator,
            int pairs,
            MissingCells sample,
            FurtherDelta further,
            int[] visits,
            Rule rule,
            TippingRequest request,
            Arms arms) {
        this.estimator = estimator;
        this.sample = sample;
        this.further = further;
        this.visits = visits;
        armOfCell = new int[sample.count()];
        for (int visit : visits) {
            for (int cell : sample.atVisit(visit)) {
                int subject = sample.subject(cell);
                armOfCell[cell] = request.reaches(rule, subject, visit) ? arms.ofSubject()[subject] : UNSHIFTED;
            }
        }
        shifted = new double[sample.count()];
        row = new double[2 * pairs];
    }

    static int stateSize(MissingCells sample, FurtherDelta further, int[] visits) {
        int size = 0;
        for (int visit : visits) {
            size += further.stateSize(sample.atVisit(visit).length);
        }
        return size;
    }

    /** Writes the state of the completer's last data set. */
    void save(Completer completer, double[] state, int start) {
        int at = start;
        for (int visit : visits) {
            completer.save(visit, state, at);
            at += further.stateSize(sample.atVisit(visit).length);
        }
    }

    /** The analysis's row, in which at least the pairs of the quantity's visit are set. The next call overwrites it. */
    double[] analyse(double[] state, Quantity quantity, double delta, double versusDelta) {
        Contrast contrast = quantity.contrast();
        int at = 0;
        for (int visit : visits) {
            int[] cells = sample.atVisit(visit);
            for (int c = 0; c < cells.length; c++) {
                int arm = armOfCell[cells[c]];
                double shift = arm == contrast.arm() ? delta : arm == contrast.versus() ? versusDelta : 0;
                shifted[cells[c]] = further.value(state, at, cells.length, c, shift);
            }
            at += further.stateSize(cells.length);
        }
        estimator.estimate(quantity, shifted, row);
        return row;
    }
}
