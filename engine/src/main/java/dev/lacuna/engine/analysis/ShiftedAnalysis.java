package dev.lacuna.engine.analysis;

import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;

/** Analyses one visit of a completed data set again, with a further delta in each arm of a difference. */
public final class ShiftedAnalysis {
    private static final int UNSHIFTED = -1;

    private final Analysis analysis;
    private final int visit;
    private final int[] atVisit;
    private final int[] armOfCell;
    private final double[] values;
    private final double[] cutpoints;
    private final double[] shifted;
    private final double[] pairs;
    private int chosen;

    public ShiftedAnalysis(Analysis analysis, MissingCells sample, Rule rule, Trial trial, int visit) {
        Arms arms = trial.arms();
        cutpoints = new double[cutpointCount(trial.grid())];
        this.analysis = analysis;
        this.visit = visit;
        atVisit = sample.atVisit(visit);
        armOfCell = Arrays.stream(atVisit)
                .map(sample::subject)
                .map(subject -> rule.event(subject) <= visit ? arms.ofSubject()[subject] : UNSHIFTED)
                .toArray();
        values = new double[atVisit.length];
        shifted = new double[sample.count()];
        pairs = new double[2 * analysis.estimands().size()];
    }

    /** How many numbers {@link #save} writes besides the imputed values. */
    public static int cutpointCount(OutcomeGrid outcome) {
        return outcome instanceof Categorical ? outcome.levels().size() + 1 : 0;
    }

    /** Takes the visit's values as the completer wrote them: for a categorical outcome, the latent ones. */
    public void take(double[] cells, Completer completer) {
        for (int c = 0; c < values.length; c++) {
            values[c] = cells[atVisit[c]];
        }
        if (cutpoints.length > 0) {
            System.arraycopy(completer.cutpoints(visit), 0, cutpoints, 0, cutpoints.length);
        }
    }

    public void save(double[] into, int at) {
        System.arraycopy(values, 0, into, at, values.length);
        System.arraycopy(cutpoints, 0, into, at + values.length, cutpoints.length);
    }

    public void restore(double[] from, int at) {
        System.arraycopy(from, at, values, 0, values.length);
        System.arraycopy(from, at + values.length, cutpoints, 0, cutpoints.length);
    }

    /** @param difference a place among the analysis's estimands */
    public void analyse(int difference, double delta, double versusDelta) {
        Estimand estimand = analysis.estimands().get(difference);
        for (int c = 0; c < values.length; c++) {
            double shift = armOfCell[c] == estimand.arm() ? delta : armOfCell[c] == estimand.versus() ? versusDelta : 0;
            double value = values[c] + shift;
            shifted[atVisit[c]] = cutpoints.length == 0 ? value : Completer.category(value, cutpoints);
        }
        analysis.analyse(visit, shifted, pairs, 0);
        chosen = difference;
    }

    public double estimate() {
        return pairs[2 * chosen];
    }

    public double variance() {
        return pairs[2 * chosen + 1];
    }
}
