package dev.lacuna.report.section;

import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.report.markup.Markup;
import dev.lacuna.report.markup.Page;
import java.util.EnumSet;

/** The plan in plain words. */
public final class AssumptionsSection {
    private AssumptionsSection() {}

    public static void write(Page page, Content content) {
        Markup out = page.markup();
        Inference.Method method = content.plan().inference().method();
        page.startSection("assumptions", "Assumptions");
        if (content.isCrossover()) {
            page.paragraph(CrossoverWords.MISSING);
        } else {
            scenarios(page, content);
        }
        out.open("dl");
        boolean imputes = method != Inference.Method.LIKELIHOOD && !content.isCrossover();
        page.term(imputes ? "Imputation model" : "Model", ModelWords.model(content));
        if (content.isLogged()) {
            page.term(
                    "Scale",
                    "The model and the analysis are of the natural logarithm of "
                            + content.trial().outcome().name()
                            + ". Estimates, intervals and any deltas are on the log scale, where a difference is the logarithm of a ratio of geometric means.");
        }
        if (method == Inference.Method.BAYES) {
            page.term("Prior", ModelWords.prior(content));
        }
        page.term("Method", MethodWords.method(content));
        if (!content.isCrossover()) {
            page.term("Analysis", AnalysisWords.analysis(content));
        } else if (!content.plan().analysis().comparators().isEmpty()) {
            page.term(
                    "Comparators",
                    CrossoverWords.comparators(content.plan().analysis().comparators()));
        }
        page.term("Variance", MethodWords.variance(content));
        if (!content.contrasts().isEmpty()) {
            page.term("Tests", AnalysisWords.tests(content));
        }
        out.close();
        page.endSection();
    }

    private static void scenarios(Page page, Content content) {
        Markup out = page.markup().element("h3", "Scenarios");
        page.paragraph(ScenarioWords.events(content));
        out.open("dl");
        var explained = EnumSet.noneOf(Strategy.class);
        for (Scenario scenario : content.plan().scenarios()) {
            page.term(scenario.name(), ScenarioWords.scenario(content, scenario, explained));
        }
        out.close().element("h3", "Model and analysis");
    }
}
