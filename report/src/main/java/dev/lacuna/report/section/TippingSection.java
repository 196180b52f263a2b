package dev.lacuna.report.section;

import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.plot.SignificanceMap;

/** Each tipping point in words, and its map. */
public final class TippingSection {
    private TippingSection() {}

    public static void write(Page page, Content content) {
        if (content.results().tippingPoints().isEmpty()) {
            return;
        }
        page.startSection("tipping", "Tipping points");
        page.paragraph("A tipping point is the smallest further delta that changes the conclusion of a test: towards"
                + " the null if the result is significant, and away from it if not. It is added to one arm’s imputed values, on top of the scenario, and is in "
                + content.description().scale().units(content.trial().outcome())
                + ". Whether so large a departure is plausible is a clinical judgement.");
        for (TippingPoint point : content.results().tippingPoints()) {
            String title = point.arm() + " vs " + point.versus() + " at " + Prose.visit(point.visit()) + ", under "
                    + Prose.quote(point.scenario());
            String finding = finding(content, point);
            Markup out = page.startFigure(title, finding);
            var boundary = new double[point.boundary().size()];
            for (int row = 0; row < boundary.length; row++) {
                boundary[row] = point.boundary().get(row).delta();
            }
            TippingPoint.Surface surface = point.surface();
            new SignificanceMap(
                            surface.deltas(),
                            surface.versusDeltas(),
                            surface.p(),
                            content.alpha(),
                            boundary,
                            point.delta())
                    .draw(
                            out,
                            title,
                            "The p-value for each pair of further deltas in the two arms. " + finding,
                            "Further delta in " + point.arm(),
                            "Further delta in " + point.versus());
            page.note("The delta moves " + point.moved() + " of the imputed values in " + point.arm()
                    + (point.gaps() ? ", those before an event included. " : ", from the event on. ")
                    + "Each tile has the p-value at its centre, and some are printed, above a dot."
                    + (content.isTwoSided()
                            ? " The test is two-sided, so plain regions on opposite sides of a hatched band are"
                                    + " significant in opposite directions."
                            : ""));
            page.endFigure();
        }
        page.endSection();
    }

    static String finding(Content content, TippingPoint point) {
        if (point.moved() == 0) {
            return "There is no tipping point to find: the delta reaches no imputed value in " + point.arm() + ".";
        }
        if (Double.isNaN(point.delta())) {
            return "The result does not tip: no further delta in " + point.arm() + " alone "
                    + (point.significant()
                            ? "takes away its significance."
                            : "strengthens it enough to be significant.");
        }
        int decimals = Numbers.threeDigits(point.delta());
        String error = Double.isFinite(point.mcse())
                ? " (Monte Carlo error "
                        + Numbers.fixed(point.mcse(), Math.min(decimals + 1, Numbers.decimalsFor(point.mcse()))) + ")"
                : "";
        return "The tipping point is " + Numbers.signed(point.delta(), decimals)
                + content.description().scale().deltaUnit() + error
                + ": the result " + (point.significant() ? "stops being" : "becomes")
                + " significant when that is added to the imputed values in " + point.arm() + ".";
    }
}
