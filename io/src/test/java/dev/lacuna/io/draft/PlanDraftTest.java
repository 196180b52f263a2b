package dev.lacuna.io.draft;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.key.Node;
import dev.lacuna.io.Example;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanReader;
import dev.lacuna.io.text.Spaces;
import dev.lacuna.io.tree.Documents;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;

class PlanDraftTest {
    private static PlanDraft.Draft draft(String csv) {
        return PlanDraft.of(Example.source("t.csv", csv), "C:\\a #1\\t.csv", null, Limits.DEFAULT);
    }

    private static PlanFile runnable(String csv) {
        PlanDraft.Draft draft = draft(csv);
        assertThat(draft.faults()).isEmpty();
        assertThat(draft.text()).contains("# guess");
        return PlanReader.read(Example.source("plan.yaml", draft.text()), Limits.DEFAULT);
    }

    @Test
    void choosesTheObservedRowsOfOneParameter() {
        String csv = new Example()
                .derive("PARAMCD", row -> "TOT")
                .derive("DTYPE", row -> "")
                .add("S10,Baseline,Placebo,20,007,,TOT,")
                .add("S10,Week 2,Placebo,3,007,1,ITEM,")
                .add("S39,Week 12,Drug,3,007,1,TOT,LOCF")
                .csv();
        PlanFile plan = runnable(csv.replace("Placebo", "Placebo: [#1]"));
        assertThat(plan.data().file()).isEqualTo("C:\\a #1\\t.csv");
        assertThat(plan.data().visits()).containsExactly("Week 2", "Week 4", "Week 12");
        assertThat(plan.data().reference()).isEqualTo(new DataSpec.Reference.Common("Placebo: [#1]"));
        assertThat(plan.data().where())
                .containsExactly(
                        new DataSpec.Condition("PARAMCD", List.of("TOT")),
                        new DataSpec.Condition("DTYPE", List.of("")));
        assertThat(plan.plan().covariateNames()).containsExactly("BASE");
    }

    @Test
    void findsTheColumnsOfAWideTable() {
        var csv = new StringBuilder("id;group;y12;y2;y0\n");
        for (int i = 0; i < 20; i++) {
            csv.append(i + ";" + i % 2 + ";" + i * i % 7 + ",5;" + i * i % 11 + ";" + i % 5 + "\n");
        }
        PlanFile plan = runnable(csv.toString());
        assertThat(plan.data().wide()).containsExactly(Map.entry("2", "y2"), Map.entry("12", "y12"));
        assertThat(plan.plan().covariateNames()).containsExactly("y0");
    }

    @Test
    void theColumnsOfAWideTableMayCountTimeInSeveralUnits() {
        var csv = new StringBuilder("id,group,Month_3,Week_4,Day_14,Week_8\n");
        for (int i = 0; i < 20; i++) {
            csv.append(i + "," + i % 2 + "," + i * i % 7 + "," + i * i % 11 + "," + i * i * i % 13 + "," + i * i % 17
                    + "\n");
        }
        assertThat(runnable(csv.toString()).data().visits()).containsExactly("Day 14", "Week 4", "Week 8", "Month 3");
    }

    @Test
    void saysWhatIsStillWrong() {
        assertThat(draft(new Example().set(3, "Y", "?").csv()).faults().toString())
                .contains("not a finite number");
        assertThat(Example.faultsOf(() -> draft("ID,AGE\n1,50\n2,60")).toString())
                .contains("data.subjects");
    }

    @Property(seed = "1", tries = 300)
    void anyTextStaysOneValue(@ForAll @StringLength(max = 8) String text) {
        String value = Spaces.plain(text.replace((char) 0xFFFD, '?'));
        var yaml = new Yaml();
        yaml.line("- " + Yaml.scalar(value), value);
        assertThat(Documents.read(Example.source("plan", yaml.text()), Limits.DEFAULT))
                .isEqualTo(new Node.Items(List.of(new Node.Text(value, 1)), 1));
    }
}
