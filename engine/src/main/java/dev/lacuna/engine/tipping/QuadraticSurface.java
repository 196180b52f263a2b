package dev.lacuna.engine.tipping;

import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Spread;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A least-squares estimate is linear in the deltas, and its variance quadratic. So every moment that pooling needs is a
 * polynomial of degree two, and its values at six points give it exactly.
 */
final class QuadraticSurface implements TippingSurface {
    /** The pairs (delta, versusDelta), in units of the scale. */
    private static final int[][] POINTS = {{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}};

    static final int POINT_COUNT = POINTS.length;

    private final Moments[][] groups;
    private final double scale;
    private final Function<Spread, Pooled> pooling;
    private final Spread[] whole;

    /** @param groups by point, then group */
    QuadraticSurface(Moments[][] groups, double scale, Function<Spread, Pooled> pooling) {
        this.pooling = pooling;
        this.groups = groups;
        this.scale = scale;
        whole = without(NO_GROUP);
    }

    static int delta(int point) {
        return POINTS[point][0];
    }

    static int versusDelta(int point) {
        return POINTS[point][1];
    }

    @Override
    public Pooled at(double delta, double versusDelta) {
        return pooling.apply(interpolate(whole, delta / scale, versusDelta / scale));
    }

    @Override
    public List<Pooled> leavingOutGroups(double delta) {
        return IntStream.range(0, (int) Math.min(GROUPS, whole[0].count()))
                .mapToObj(group -> pooling.apply(interpolate(without(group), delta / scale, 0)))
                .toList();
    }

    private Spread[] without(int group) {
        var spreads = new Spread[POINT_COUNT];
        Arrays.setAll(spreads, point -> TippingSurface.without(groups[point], group));
        return spreads;
    }

    private static Spread interpolate(Spread[] s, double x, double y) {
        return new Spread(
                s[0].count(),
                interpolate(s, Spread::mean, x, y),
                Math.max(0, interpolate(s, Spread::between, x, y)),
                interpolate(s, Spread::within, x, y),
                interpolate(s, Spread::original, x, y));
    }

    private static double interpolate(Spread[] s, ToDoubleFunction<Spread> moment, double x, double y) {
        double origin = moment.applyAsDouble(s[0]);
        double right = moment.applyAsDouble(s[1]) - origin;
        double left = moment.applyAsDouble(s[2]) - origin;
        double up = moment.applyAsDouble(s[3]) - origin;
        double down = moment.applyAsDouble(s[4]) - origin;
        double cross = moment.applyAsDouble(s[5]) - origin - right - up;
        return origin
                + x * (right - left + x * (right + left)) / 2
                + y * (up - down + y * (up + down)) / 2
                + x * y * cross;
    }
}
