package dev.lacuna.formats.report;

import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.formats.report.markup.Markup;
import java.util.EnumSet;

/** The plan in plain words. */
final class AssumptionsSection {
    private AssumptionsSection() {}

    static void write(Page page, Content content) {
        Markup out = page.markup();
        Inference.Method method = content.plan().inference().method();
        page.startSection("assumptions", "Assumptions");
        out.element("h3", "Scenarios");
        page.paragraph(ScenarioWords.events(content));
        out.open("dl");
        var explained = EnumSet.noneOf(Strategy.class);
        for (Scenario scenario : content.plan().scenarios()) {
            page.term(scenario.name(), ScenarioWords.scenario(content, scenario, explained));
        }
        out.close().element("h3", "Model and analysis").open("dl");
        page.term(method == Inference.Method.LIKELIHOOD ? "Model" : "Imputation model", ModelWords.model(content));
        if (method == Inference.Method.BAYES) {
            page.term("Prior", ModelWords.prior(content));
        }
        page.term("Method", MethodWords.method(content));
        page.term("Analysis", AnalysisWords.analysis(content));
        page.term("Variance", MethodWords.variance(content));
        page.term("Tests", AnalysisWords.tests(content));
        out.close();
        page.endSection();
    }
}
