package dev.lacuna.report.section;

import dev.lacuna.engine.results.HypothesisTest;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.markup.Table;
import java.util.List;

/** Chi-square tests. */
public final class TestTable {
    private TestTable() {}

    /** Little's alone, or all the others. */
    public static Table of(Content content, boolean littles) {
        var table = new Table(List.of("Hypothesis", "Chi-square", "df", "p"));
        for (HypothesisTest test : content.results().tests()) {
            if (test.name().equals(TestNames.MCAR) == littles) {
                table.add(List.of(
                        TestNames.of(test.name(), content.family()),
                        Numbers.fixed(test.statistic(), 2),
                        Numbers.count(test.df()),
                        Numbers.p(test.p())));
            }
        }
        return table;
    }
}
