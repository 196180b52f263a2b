package dev.lacuna.report.section;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.plot.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The title, and each comparison's result at the last visit under the plan's first scenario. */
public final class SummarySection {
    private static final int MOST_NAMED = 4;

    private SummarySection() {}

    public static void writeTitle(Page page, Content content, FamilyReport family) {
        page.markup()
                .open("header")
                .element("h1", content.description().title())
                .element("p", size(content, family))
                .close();
    }

    public static void write(Page page, Content content) {
        Markup out = page.markup();
        out.open("section").attribute("id", "summary");
        if (content.contrasts().isEmpty()) {
            out.open("div", "headline");
            meanHeadline(page, content);
            out.close();
        }
        for (ArmComparison contrast : content.contrasts()) {
            // Of several scales, the first is the one that tipping points are on.
            if (contrast.kind() == content.contrasts().get(0).kind()) {
                out.open("div", "headline");
                headline(page, content, contrast);
                out.close();
            }
        }
        out.close();
    }

    private static String size(Content content, FamilyReport family) {
        Trial trial = content.trial();
        long planned = (long) trial.subjectCount() * trial.visitCount();
        long missing = planned - content.results().fit().observed();
        String arms = content.hasArms() ? " in " + Prose.count(trial.arms().count(), "arm") : "";
        String design = family.counts(trial)
                .map(counts -> String.join(" · ", counts.sizes()))
                .orElse(Prose.count(trial.visitCount(), "visit"));
        return Prose.count(trial.subjectCount(), "subject") + arms + " · " + design + " · " + Numbers.count(missing)
                + " of "
                + Prose.count(planned, "outcome") + " missing (" + Numbers.fixed(100.0 * missing / planned, 1) + "%) · "
                + content.description().method();
    }

    private static void headline(Page page, Content content, ArmComparison contrast) {
        List<Estimate> estimates = contrast.at(content.lastVisit());
        Estimate first = estimates.get(0);
        page.paragraph(
                !content.isByVisit()
                        ? contrast.name() + ": " + content.effectName(contrast)
                        : contrast.name() + " at " + Prose.visit(first.visit()) + ": " + content.effectName(contrast)
                                + ", under " + Prose.quote(first.scenario()));
        String interval = contrast.interval(first);
        String p = first.p() < 0.0001 ? "p < 0.0001" : "p = " + Numbers.p(first.p());
        page.markup()
                .open("p", "result")
                .element("b", Double.isNaN(first.estimate()) ? "Not estimable" : contrast.show(first.estimate()))
                .text(interval.isEmpty() ? "" : " (" + content.intervalName() + " " + interval + ")")
                .text(Double.isNaN(first.p()) ? "" : ", " + p + content.againstMargin(contrast))
                .close();
        if (content.isLogged()) {
            page.paragraph("This is on the log scale. The ratio of geometric means is " + ratio(first.estimate()) + " ("
                    + ratio(first.lower()) + " to " + ratio(first.upper()) + ").");
        }
        if (estimates.size() > 1 && content.isByVisit()) {
            page.paragraph(acrossScenarios(content, contrast, estimates));
        }
        for (TippingPoint point : content.results().tippingPoints()) {
            if (point.arm().equals(contrast.arm())
                    && point.versus().equals(contrast.versus())
                    && point.scenario().equals(first.scenario())
                    && point.visit().equals(first.visit())) {
                page.paragraph(TippingSection.finding(content, point));
            }
        }
    }

    private static String ratio(double logarithm) {
        double ratio = StrictMath.exp(logarithm);
        return Numbers.fixed(ratio, Numbers.threeDigits(ratio) + 1);
    }

    /** With no arms there is nothing to compare. */
    private static void meanHeadline(Page page, Content content) {
        String scenario = content.plan().scenarios().get(0).name();
        Estimate mean = Objects.requireNonNull(content.mean(
                scenario, content.lastVisit(), content.trial().arms().levels().get(0)));
        int decimals = Numbers.decimalsFor(mean.se());
        page.paragraph(content.meanScale().name() + " at " + Prose.visit(mean.visit())
                + ", with the missing outcomes imputed under " + Prose.quote(scenario));
        page.markup()
                .open("p", "result")
                .element("b", Numbers.fixed(mean.estimate(), decimals))
                .text(" (" + content.intervalName() + " " + Numbers.interval(mean.lower(), mean.upper(), decimals)
                        + ")")
                .close();
    }

    private static String acrossScenarios(Content content, ArmComparison contrast, List<Estimate> estimates) {
        var range = new Range();
        var significantRange = new Range();
        var others = new ArrayList<String>();
        for (Estimate estimate : estimates) {
            range.add(estimate.estimate());
            if (estimate.p() < content.alpha()) {
                significantRange.add(estimate.estimate());
            } else {
                others.add(Prose.quote(estimate.scenario()));
            }
        }
        int significant = estimates.size() - others.size();
        String which = significant == 0 ? "none of them" : "all of them";
        if (significant > 0 && !others.isEmpty()) {
            which = significant + " of them"
                    + (others.size() > MOST_NAMED ? "" : ", but not under " + Prose.list(others, "or"));
        }
        boolean opposed = content.isTwoSided() && significantRange.least() < 0 && significantRange.greatest() > 0;
        return "Across the " + estimates.size() + " scenarios the estimate runs from " + contrast.show(range.least())
                + " to " + contrast.show(range.greatest()) + ". It is significant at the "
                + Numbers.exact(content.alpha())
                + " level" + content.againstMargin(contrast) + " in " + which + "."
                + (opposed ? " The significant estimates point in opposite directions." : "");
    }
}
