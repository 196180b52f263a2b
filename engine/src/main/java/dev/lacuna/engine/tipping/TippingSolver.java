package dev.lacuna.engine.tipping;

import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Resampled;
import dev.lacuna.engine.pool.StudentT;
import dev.lacuna.engine.results.TippingPoint;
import java.util.ArrayList;
import java.util.List;

/** Finds the deltas at which a difference's p-value crosses alpha. */
final class TippingSolver {

    private final TippingSurface surface;

    private final Significance significance;
    private final double scale;
    private final double tolerance;
    private final double level;
    private final double side;

    /**
     * @param scale the size of a delta that matters, such as the outcome's SD
     * @param smooth false if the p-value moves in steps, so that the root is worth few digits
     */
    TippingSolver(TippingSurface surface, Significance significance, double scale, boolean smooth) {
        this.surface = surface;

        this.significance = significance;
        this.scale = scale;
        tolerance = smooth ? 1e-11 : 1e-4;
        level = significance.isTwoSided() ? significance.alpha() / 2 : significance.alpha();
        side = switch (significance.alternative()) {
            case TWO_SIDED -> at(0, 0).estimate() < 0 ? -1 : 1;
            case LESS -> -1;
            case GREATER -> 1;
        };
    }

    TippingPoint solve(TippingRequest request, String arm, String versus, int moved, boolean isRandom) {
        int grid = request.grid();
        double delta = root(0);
        double reach = Double.isNaN(delta) ? 2 * scale : Math.max(2 * Math.abs(delta), scale);
        var deltas = new ArrayList<Double>();
        for (int k = 0; k < grid; k++) {
            deltas.add(reach * (2 * k - grid + 1) / (grid - 1));
        }
        var boundary = new ArrayList<TippingPoint.Boundary>();
        var p = new ArrayList<List<Double>>();
        for (double versusDelta : deltas) {
            boundary.add(new TippingPoint.Boundary(versusDelta, root(versusDelta)));
            var row = new ArrayList<Double>();
            for (double armDelta : deltas) {
                row.add(at(armDelta, versusDelta).p(significance.alternative()));
            }
            p.add(row);
        }
        return new TippingPoint(
                request.scenario(),
                request.visit(),
                arm,
                versus,
                request.gaps(),
                moved,
                excess(0, 0) < 0,
                delta,
                isRandom && !Double.isNaN(delta) ? monteCarloError(delta) : Double.NaN,
                boundary,
                new TippingPoint.Surface(deltas, deltas, p));
    }

    private Pooled at(double delta, double versusDelta) {
        return surface.at(delta, versusDelta);
    }

    /** The one-sided p-value less its level: unlike the two-sided one, it does not turn back at an estimate of 0. */
    private double excess(double delta, double versusDelta) {
        Pooled pooled = at(delta, versusDelta);
        double p = StudentT.cdf(-side * pooled.estimate() / pooled.se(), pooled.df());
        return (Double.isNaN(p) ? 0.5 : p) - level;
    }

    /** The root nearest to 0, or NaN. */
    private double root(double versusDelta) {
        return scale * NearestCrossing.of(x -> excess(scale * x, versusDelta), tolerance);
    }

    /** The jackknife error of t less its critical value at the root, over that margin's slope. */
    private double monteCarloError(double delta) {
        List<Pooled> samples = surface.leavingOutGroups(delta);
        var margins = new Moments();
        samples.forEach(sample -> margins.add(margin(sample), 0));
        double step = scale / 20;
        double slope = (margin(at(delta + step, 0)) - margin(at(delta - step, 0))) / (2 * step);
        return Resampled.jackknife(margins.spread()).se() / Math.abs(slope);
    }

    private double margin(Pooled pooled) {
        return side * pooled.estimate() / pooled.se() + StudentT.quantile(level, pooled.df());
    }
}
