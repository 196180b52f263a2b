package dev.lacuna.engine.tipping;

import dev.lacuna.engine.pool.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a target's share of the rows comes to: moments by groups of draws, or for a search the shares themselves. */
public final class TippingSums {
    private final int size;
    private final boolean keeps;

    /** By pair, then group. */
    final Moments[][] grouped;

    final List<double[]> kept = new ArrayList<>();

    TippingSums(int size, boolean keeps) {
        this.size = size;
        this.keeps = keeps;
        grouped = new Moments[keeps ? 0 : size / 2][];
        Arrays.setAll(grouped, pair -> Moments.array(TippingSurface.GROUPS));
    }

    /**
     * Adds the share that starts at {@code at}.
     *
     * @param isOriginal whether it is of the trial itself, where the others are of resamples
     */
    public void add(int draw, boolean isOriginal, double[] rows, int at) {
        for (int pair = 0; pair < grouped.length; pair++) {
            grouped[pair][draw % TippingSurface.GROUPS].add(isOriginal, rows, at + 2 * pair);
        }
        if (keeps) {
            kept.add(Arrays.copyOfRange(rows, at, at + size));
        }
    }

    public void add(TippingSums later) {
        for (int pair = 0; pair < grouped.length; pair++) {
            Moments.addEach(grouped[pair], later.grouped[pair]);
        }
        kept.addAll(later.kept);
    }
}
