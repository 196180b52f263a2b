package dev.lacuna.engine.run;

import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.Spread;
import dev.lacuna.engine.tipping.TippingSums;
import dev.lacuna.engine.tipping.TippingTarget;
import java.util.Arrays;
import java.util.List;

/** The sums over some of a fit's rows, which come in draw order. */
final class Totals {
    private final RowLayout layout;
    private final boolean startsWithOriginal;

    /** By rule, then pair. */
    private final Moments[][] moments;

    private final List<TippingSums> tipping;
    private int draw;

    /** @param firstDraw the index of the first row that will be added */
    Totals(Imputation imputation, int firstDraw) {
        layout = imputation.layout();
        startsWithOriginal = imputation.procedure().imputesMeans();
        moments = new Moments[layout.rules()][];
        Arrays.setAll(moments, rule -> Moments.array(layout.pairs()));
        tipping = imputation.targets().stream().map(TippingTarget::emptySums).toList();
        draw = firstDraw;
    }

    void addRows(double[] rows) {
        int size = layout.size();
        for (int at = 0; at < rows.length; at += size) {
            addRow(rows, at);
            draw++;
        }
    }

    private void addRow(double[] rows, int at) {
        boolean isOriginal = draw == 0 && startsWithOriginal;
        for (int rule = 0; rule < moments.length; rule++) {
            int start = at + layout.startOfRule(rule);
            for (int pair = 0; pair < layout.pairs(); pair++) {
                moments[rule][pair].add(isOriginal, rows, start + 2 * pair);
            }
        }
        for (int t = 0; t < tipping.size(); t++) {
            tipping.get(t).add(draw, isOriginal, rows, at + layout.startOfTarget(t));
        }
    }

    void add(Totals later) {
        for (int rule = 0; rule < moments.length; rule++) {
            Moments.addEach(moments[rule], later.moments[rule]);
        }
        for (int t = 0; t < tipping.size(); t++) {
            tipping.get(t).add(later.tipping.get(t));
        }
    }

    Spread spread(int rule, int pair) {
        return moments[rule][pair].spread();
    }

    TippingSums tipping(int target) {
        return tipping.get(target);
    }
}
