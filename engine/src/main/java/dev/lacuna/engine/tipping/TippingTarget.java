package dev.lacuna.engine.tipping;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.Estimator;
import dev.lacuna.engine.analysis.PooledRow;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.FurtherDelta;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One request for tipping points, and its share of each draw's row. For an exactly linear analysis that is a pair for
 * each comparison at each point of a {@link QuadraticSurface}. Any other needs a search, so the share is the state of
 * a {@link ShiftedAnalysis}.
 */
public final class TippingTarget {
    private final TippingRequest request;
    private final Rule rule;
    private final Analysis analysis;
    private final Imputing procedure;
    private final MissingCells everyone;
    private final Arms arms;
    private final FurtherDelta further;
    private final List<Quantity> quantities;
    private final int[] visits;
    private final boolean isExact;

    /** The size of a delta that matters. */
    private final double scale;

    /** Writes a target's share for one sample. It has state, so each thread needs its own. */
    @FunctionalInterface
    public interface Writer {
        /** Of the data set that the completer last made, under the target's rule. */
        void write(Completer completer, double[] rows, int at);
    }

    public TippingTarget(
            TippingRequest request, Rule rule, Analysis analysis, Imputing procedure, MissingCells everyone) {
        this.request = request;
        this.rule = rule;
        this.analysis = analysis;
        this.procedure = procedure;
        this.everyone = everyone;
        Trial trial = procedure.model().trial();
        arms = trial.arms();
        further = procedure.model().furtherDelta();
        quantities = request.quantities(analysis, arms);
        visits = TippingRequest.visitsUsed(quantities);
        isExact = analysis.linearity() == Analysis.Linearity.EXACT;
        // A quantity that is of no one visit takes the scale of its last.
        int own = trial.visits().indexOf(request.visit());
        scale = further.unit(own >= 0 ? own : visits[visits.length - 1]);
    }

    public TippingRequest request() {
        return request;
    }

    /** How many numbers its share has. */
    public int size() {
        return isExact
                ? 2 * QuadraticSurface.POINT_COUNT * quantities.size()
                : ShiftedAnalysis.stateSize(everyone, further, visits);
    }

    public TippingSums emptySums() {
        return new TippingSums(size(), !isExact);
    }

    public Writer writer(MissingCells sample, Estimator estimator) {
        ShiftedAnalysis shifted = shifted(sample, estimator);
        if (!isExact) {
            return shifted::save;
        }
        var state = new double[ShiftedAnalysis.stateSize(sample, further, visits)];
        return (completer, rows, at) -> {
            shifted.save(completer, state, 0);
            writePoints(shifted, state, rows, at);
        };
    }

    private void writePoints(ShiftedAnalysis shifted, double[] state, double[] rows, int start) {
        int at = start;
        for (int q = 0; q < quantities.size(); q++) {
            Quantity quantity = quantities.get(q);
            for (int point = 0; point < QuadraticSurface.POINT_COUNT; point++) {
                double[] row = shifted.analyse(
                        state,
                        quantity,
                        scale * QuadraticSurface.delta(point),
                        scale * QuadraticSurface.versusDelta(point));
                rows[at++] = row[2 * quantity.pair()];
                rows[at++] = row[2 * quantity.pair() + 1];
            }
        }
    }

    private ShiftedAnalysis shifted(MissingCells sample, Estimator estimator) {
        return new ShiftedAnalysis(estimator, analysis.pairs(), sample, further, visits, rule, request, arms);
    }

    /**
     * A tipping point for each arm that has a reference.
     *
     * @param unshifted the scenario's own rows
     */
    public List<TippingPoint> solve(TippingSums sums, PooledRow unshifted, Significance significance) {
        var points = new ArrayList<TippingPoint>();

        for (int q = 0; q < quantities.size(); q++) {
            Quantity quantity = quantities.get(q);
            TippingSurface surface = isExact
                    ? quadratic(sums, q, quantity.df().given(unshifted::mean), significance)
                    : new SearchedSurface(
                            analysis,
                            shifted(everyone, analysis.estimator(everyone)),
                            sums.kept,
                            quantity,
                            procedure,
                            significance);
            var solver =
                    new TippingSolver(surface, significance, scale, analysis.linearity() != Analysis.Linearity.NONE);
            Contrast contrast = quantity.contrast();
            points.add(solver.solve(
                    request,
                    arms.levels().get(contrast.arm()),
                    arms.levels().get(contrast.versus()),
                    moved(contrast.arm()),
                    !procedure.imputesMeans()));
        }
        return points;
    }

    /** How many imputed values a delta in this arm moves. */
    private int moved(int arm) {
        int moved = 0;
        for (int visit : visits) {
            for (int cell : everyone.atVisit(visit)) {
                int subject = everyone.subject(cell);
                moved += arms.ofSubject()[subject] == arm && request.reaches(rule, subject, visit) ? 1 : 0;
            }
        }
        return moved;
    }

    private TippingSurface quadratic(TippingSums sums, int q, double df, Significance significance) {
        int first = q * QuadraticSurface.POINT_COUNT;
        Moments[][] groups = Arrays.copyOfRange(sums.grouped, first, first + QuadraticSurface.POINT_COUNT);
        return new QuadraticSurface(
                groups, scale, spread -> procedure.pool(spread, df).from(significance.nullDifference()));
    }
}
