package dev.lacuna.engine.tipping;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.PooledRow;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.Pooled;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Analyses every kept imputation again for each pair of deltas. */
final class SearchedSurface implements TippingSurface {
    private final Analysis analysis;
    private final ShiftedAnalysis shifted;
    private final List<double[]> kept;
    private final Quantity quantity;
    private final Imputing procedure;
    private final Significance significance;
    /** Those of the quantity's visit, on which its test may rest. */
    private final List<Quantity> ofVisit;

    /** @param kept the state of {@code shifted} for each draw */
    SearchedSurface(
            Analysis analysis,
            ShiftedAnalysis shifted,
            List<double[]> kept,
            Quantity quantity,
            Imputing procedure,
            Significance significance) {
        this.significance = significance;
        this.analysis = analysis;
        this.shifted = shifted;
        this.kept = kept;
        this.quantity = quantity;
        this.procedure = procedure;
        ofVisit = analysis.quantities().stream()
                .filter(other -> other.visit().equals(quantity.visit()))
                .toList();
    }

    @Override
    public Pooled at(double delta, double versusDelta) {
        return tested(shift(delta, versusDelta), NO_GROUP);
    }

    @Override
    public List<Pooled> leavingOutGroups(double delta) {
        Sums sums = shift(delta, 0);
        return IntStream.range(0, Math.min(GROUPS, kept.size()))
                .mapToObj(group -> tested(sums, group))
                .toList();
    }

    /**
     * @param groups by place in {@link #ofVisit}, then by group of draws
     * @param firsts by pair: the sum of its first number
     */
    private record Sums(Moments[][] groups, double[] firsts) {}

    private Sums shift(double delta, double versusDelta) {
        var sums = new Sums(new Moments[ofVisit.size()][], new double[analysis.pairs()]);
        Arrays.setAll(sums.groups, q -> Moments.array(GROUPS));
        for (int draw = 0; draw < kept.size(); draw++) {
            double[] row = shifted.analyse(kept.get(draw), quantity, delta, versusDelta);
            for (int q = 0; q < ofVisit.size(); q++) {
                int at = 2 * ofVisit.get(q).pair();
                sums.groups[q][draw % GROUPS].add(row[at], row[at + 1]);
            }
            for (int pair = 0; pair < sums.firsts.length; pair++) {
                sums.firsts[pair] += row[2 * pair];
            }
        }
        return sums;
    }

    private Pooled tested(Sums sums, int leftOut) {
        return analysis.tested(
                quantity,
                new PooledRow() {
                    @Override
                    public Pooled of(Quantity wanted) {
                        return procedure.pool(
                                TippingSurface.without(sums.groups[ofVisit.indexOf(wanted)], leftOut),
                                wanted.df().given(this::mean));
                    }

                    @Override
                    public double mean(int pair) {
                        return sums.firsts[pair] / kept.size();
                    }
                },
                significance);
    }
}
