package dev.lacuna.report.crossover;

import dev.lacuna.engine.family.crossover.CrossoverSettings;
import dev.lacuna.engine.family.crossover.SimplerAnalysis;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import dev.lacuna.report.section.ArmComparison;
import dev.lacuna.report.section.Content;
import dev.lacuna.report.section.ParameterTable;
import dev.lacuna.report.section.ResultsSection;
import dev.lacuna.report.section.TestTable;
import java.util.ArrayList;
import java.util.List;

/** A crossover trial's differences, tests, coefficients and contrasts, and the comparators beside them. */
final class CrossoverSection {
    /** Of periods, or of responses: the pairs of ten levels. */
    private static final int MOST_PAIRS = 45;

    private CrossoverSection() {}

    static void write(Page page, Content content, CrossoverSettings settings) {
        List<SimplerAnalysis> comparators = settings.comparators();
        page.startSection("results", "Results");
        page.table("Treatments: difference in mean " + content.outcome(), differences(content));
        page.note((settings.isRestricted() ? "By REML, with Kenward and Roger’s adjustment. " : "")
                + "SE: standard error. CI: confidence interval. df: degrees of freedom.");
        if (content.description().hasRatios()) {
            page.table("Treatments: ratio of geometric means", ratios(content));
        }
        page.table("Likelihood-ratio tests, by maximum likelihood", TestTable.of(content, false));
        page.note(
                "Each compares the likelihood of the observed values with that of a refit without the effect. This table and those below take a subject’s errors as independent, and have no small-sample correction.");
        var table = new ParameterTable(content, "Term");
        table.addGroup("", ofFit(content, "coefficient", 1));
        table.addGroup("Variances", ofFit(content, "variance", 1));
        table.write(page, "Coefficients and variances, by maximum likelihood");
        page.note("Each level is against the first of its column, and each treatment against the reference.");
        contrasts(page, content);
        if (!comparators.isEmpty()) {
            page.table(
                    "The maximum-likelihood fit beside simpler analyses: estimate (SE)",
                    comparators(content, comparators));
        }
        page.endSection();
    }

    private static Table differences(Content content) {
        var table = new Table(List.of("Comparison", "Difference", "SE", content.intervalName(), "df", "p"));
        for (ArmComparison contrast : content.contrasts()) {
            Estimate estimate = contrast.estimates().get(0);
            table.add(List.of(
                    contrast.name(),
                    contrast.show(estimate.estimate()),
                    contrast.show(estimate.se()),
                    contrast.interval(estimate),
                    ResultsSection.df(estimate.df()),
                    Numbers.p(estimate.p()) + content.againstMargin(contrast)));
        }
        return table;
    }

    private static Table ratios(Content content) {
        var table = new Table(List.of("Comparison", "Ratio", content.intervalName()));
        for (ArmComparison contrast : content.contrasts()) {
            Estimate estimate = contrast.estimates().get(0);
            double ratio = StrictMath.exp(estimate.estimate());
            int decimals = Numbers.ratioDecimals(ratio);
            table.add(List.of(
                    contrast.name(),
                    Numbers.fixed(ratio, decimals),
                    Numbers.interval(StrictMath.exp(estimate.lower()), StrictMath.exp(estimate.upper()), decimals)));
        }
        return table;
    }

    private static void contrasts(Page page, Content content) {
        var table = new ParameterTable(content, "Contrast");
        boolean cut = false;
        boolean any = false;
        for (String effect : List.of("period", "measure")) {
            List<Parameter> pairs = pairs(content, effect);
            cut |= pairs.size() > MOST_PAIRS;
            if (!pairs.isEmpty()) {
                table.group(effect.equals("period") ? "Periods" : "Responses");
                any = true;
            }
            for (Parameter pair : pairs.subList(0, Math.min(MOST_PAIRS, pairs.size()))) {
                table.add(name(pair), pair);
            }
        }
        if (any) {
            table.write(page, "Other pairwise contrasts, by maximum likelihood");
            page.note("The intervals are not adjusted for multiplicity."
                    + (cut ? " Only the first " + MOST_PAIRS + " pairs are shown: results.json has them all." : ""));
        }
    }

    private static Table comparators(Content content, List<SimplerAnalysis> comparators) {
        var header = new ArrayList<>(List.of("Term", content.description().method()));
        for (SimplerAnalysis comparator : comparators) {
            header.add(comparator.title());
        }
        var table = new Table(header);
        addGroup(table, content, comparators, "Treatments", pairs(content, "treatment"));
        addGroup(table, content, comparators, "Coefficients", ofFit(content, "coefficient", 1));
        addGroup(table, content, comparators, "Variances", ofFit(content, "variance", 1));
        return table;
    }

    private static void addGroup(
            Table table, Content content, List<SimplerAnalysis> comparators, String title, List<Parameter> parameters) {
        table.group(title);
        for (Parameter fitted : parameters) {
            int decimals = Numbers.decimalsFor(fitted.se());
            var row = new ArrayList<>(List.of(name(fitted), withError(fitted, decimals)));
            for (SimplerAnalysis comparator : comparators) {
                var index = new ArrayList<>(fitted.index());
                index.add(Spelling.of(comparator));
                row.add(withError(content.parameter(fitted.name(), index.toArray(String[]::new)), decimals));
            }
            table.add(row);
        }
    }

    private static String withError(Parameter parameter, int decimals) {
        return Numbers.fixed(parameter.estimate(), decimals) + " (" + Numbers.fixed(parameter.se(), decimals) + ")";
    }

    private static String name(Parameter parameter) {
        List<String> index = parameter.index();
        return index.size() == 1 ? index.get(0) : index.get(1) + " vs " + index.get(2);
    }

    private static List<Parameter> pairs(Content content, String effect) {
        List<Parameter> pairs = ofFit(content, "contrast", 3);
        pairs.removeIf(pair -> !pair.index().get(0).equals(effect));
        return pairs;
    }

    /** A comparator's have one more entry in their index. */
    private static List<Parameter> ofFit(Content content, String name, int entries) {
        List<Parameter> parameters = content.parameters(name);
        parameters.removeIf(parameter -> parameter.index().size() > entries);
        return parameters;
    }
}
