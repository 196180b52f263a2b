package dev.lacuna.report.section;

import dev.lacuna.engine.pool.StudentT;
import dev.lacuna.engine.results.Residual;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.plot.Axis;
import dev.lacuna.report.plot.Panel;
import dev.lacuna.report.plot.Range;
import dev.lacuna.report.plot.ScatterPlot;
import java.util.ArrayList;
import java.util.Comparator;

/** Residuals against the fitted values, and against the normal's quantiles. */
public final class ResidualPlots {
    private static final int MOST_POINTS = 2000;

    private ResidualPlots() {}

    public static void write(Page page, Content content) {
        var sorted = new ArrayList<>(content.results().residuals());
        if (sorted.isEmpty()) {
            return;
        }
        sorted.sort(Comparator.comparingDouble(Residual::residual));
        int n = sorted.size();
        int shown = Math.min(n, MOST_POINTS);
        var fitted = new double[shown];
        var residuals = new double[shown];
        var expected = new double[shown];
        for (int k = 0; k < shown; k++) {
            int rank = (int) ((long) k * (n - 1) / (shown - 1));
            fitted[k] = sorted.get(rank).fitted();
            residuals[k] = sorted.get(rank).residual();
            expected[k] =
                    content.results().fit().rmse() * StudentT.quantile((rank + 0.5) / n, Double.POSITIVE_INFINITY);
        }
        String even = "The residuals should scatter evenly about 0.";
        String straight = "In the Q-Q plot they should follow the dashed line.";
        Markup out = page.startFigure(
                "Residuals",
                "A fitted value includes the subject’s predicted effect. " + even + " " + straight
                        + (shown < n
                                ? " Of " + Numbers.count(n) + ", " + Numbers.count(shown)
                                        + " are shown, evenly spaced in rank from the least to the greatest."
                                : ""));
        Axis vertical = Axis.covering("Residual", new Range().add(residuals));
        Axis ofFitted = Axis.covering("Fitted " + content.outcome(), new Range().add(fitted));
        ScatterPlot.draw(
                out,
                new Panel("Against fitted values", even, Panel.Size.HALF, ofFitted, vertical),
                fitted,
                residuals,
                Double.NaN,
                0);
        Axis ofNormal = Axis.covering("Normal quantile, times the RMSE", new Range().add(expected));
        ScatterPlot.drawAboutDiagonal(
                out, new Panel("Normal Q-Q", straight, Panel.Size.HALF, ofNormal, vertical), expected, residuals);
        page.endFigure();
    }
}
