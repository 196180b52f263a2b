package dev.lacuna.engine.run;

import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.Spread;
import dev.lacuna.engine.pool.TippingSurface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The sums over some of a fit's rows. A row's tail, which serves tipping points, is summed by groups or is kept. */
final class Totals {
    private final Imputation imputation;
    private final Moments[] pooled;
    private final Moments[][] grouped;
    private final List<double[]> kept = new ArrayList<>();

    Totals(Imputation imputation) {
        this.imputation = imputation;
        pooled = Moments.array(imputation.pooledSize() / 2);
        grouped = new Moments[imputation.keepsTail() ? 0 : (imputation.rowSize() - imputation.pooledSize()) / 2][];
        Arrays.setAll(grouped, pair -> Moments.array(TippingSurface.GROUPS));
    }

    /** Adds the row that starts at {@code at}. */
    void add(int draw, double[] rows, int at) {
        boolean isOriginal = draw == 0 && imputation.procedure().imputesMeans();
        for (Moments quantity : pooled) {
            add(quantity, isOriginal, rows, at);
            at += 2;
        }
        for (Moments[] groups : grouped) {
            add(groups[draw % groups.length], isOriginal, rows, at);
            at += 2;
        }
        if (imputation.keepsTail()) {
            kept.add(Arrays.copyOfRange(rows, at, at + imputation.rowSize() - imputation.pooledSize()));
        }
    }

    private static void add(Moments quantity, boolean isOriginal, double[] rows, int at) {
        if (isOriginal) {
            quantity.setOriginal(rows[at]);
        } else {
            quantity.add(rows[at], rows[at + 1]);
        }
    }

    void add(Totals later) {
        add(pooled, later.pooled);
        for (int pair = 0; pair < grouped.length; pair++) {
            add(grouped[pair], later.grouped[pair]);
        }
        kept.addAll(later.kept);
    }

    private static void add(Moments[] sums, Moments[] more) {
        for (int k = 0; k < sums.length; k++) {
            sums[k].add(more[k]);
        }
    }

    Spread spread(int pair) {
        return pooled[pair].spread();
    }

    Moments[][] grouped(int firstPair, int count) {
        return Arrays.copyOfRange(grouped, firstPair, firstPair + count);
    }

    List<double[]> kept() {
        return kept;
    }
}
