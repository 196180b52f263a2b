package dev.lacuna.engine.tipping;

import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.Pooled;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Analyses every kept imputation again for each pair of deltas.
 *
 * @param kept the analysis's state for each draw
 */
record SearchedSurface(ShiftedAnalysis analysis, List<double[]> kept, Quantity quantity, Imputing procedure)
        implements TippingSurface {
    /** The quantity's moments by groups of draws, and its complete-data df. */
    private record Shifted(Moments[] groups, double df) {}

    @Override
    public Pooled at(double delta, double versusDelta) {
        Shifted shifted = shift(delta, versusDelta);
        return procedure.pool(TippingSurface.without(shifted.groups, NO_GROUP), shifted.df);
    }

    @Override
    public List<Pooled> leavingOutGroups(double delta) {
        Shifted shifted = shift(delta, 0);
        return IntStream.range(0, Math.min(GROUPS, kept.size()))
                .mapToObj(group -> procedure.pool(TippingSurface.without(shifted.groups, group), shifted.df))
                .toList();
    }

    private Shifted shift(double delta, double versusDelta) {
        Moments[] groups = Moments.array(GROUPS);
        double dfs = 0;
        for (int draw = 0; draw < kept.size(); draw++) {
            double[] row = analysis.analyse(kept.get(draw), quantity, delta, versusDelta);
            groups[draw % GROUPS].add(row[2 * quantity.pair()], row[2 * quantity.pair() + 1]);
            if (quantity.df() instanceof Quantity.Df.Averaged averaged) {
                dfs += row[2 * averaged.pair()];
            }
        }
        double mean = dfs / kept.size();
        return new Shifted(groups, quantity.df().given(pair -> mean));
    }
}
