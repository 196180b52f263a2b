package dev.lacuna.report.section;

import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.markup.Page;
import dev.lacuna.report.markup.Table;
import java.util.List;

/** Parameters with their uncertainty, each rounded to the digits that it earns. */
public final class ParameterTable {
    private final Table table;

    public ParameterTable(Content content, String heading) {
        String level = Numbers.level(content.alpha());
        table = new Table(
                content.description().hasPosterior()
                        ? List.of(heading, "Posterior mean", "SD", level + " credible interval")
                        : List.of(heading, "Estimate", "SE", level + " CI"));
    }

    public void group(String title) {
        table.group(title);
    }

    public void add(String label, Parameter parameter) {
        int decimals = Numbers.decimalsFor(parameter.se());
        table.add(List.of(
                label,
                Numbers.fixed(parameter.estimate(), decimals),
                Numbers.fixed(parameter.se(), decimals),
                Numbers.interval(parameter.lower(), parameter.upper(), decimals)));
    }

    /** A group, if there are any, with each named by the last entry of its index. */
    public void addGroup(String title, List<Parameter> parameters) {
        if (!parameters.isEmpty()) {
            group(title);
        }
        for (Parameter parameter : parameters) {
            add(parameter.index().get(parameter.index().size() - 1), parameter);
        }
    }

    public void write(Page page, String title) {
        page.table(title, table);
    }
}
