package dev.lacuna.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Trace;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;

/** A small made-up trial and its plan, which tests spoil in one way or another. Rows count as the file's lines. */
public final class Example {
    private final List<String> header = new ArrayList<>(List.of("ID", "VISIT", "ARM", "BASE", "SITE", "Y"));
    private final List<List<String>> rows = new ArrayList<>();
    private String reference = "Placebo";
    private String dataKeys = "";
    private Source events;
    private Source subjects;
    private String otherKeys = "model: {covariates: [BASE]}";

    /** Subjects S10 to S39 at weeks 2, 4 and 12; S10, in Placebo, has rows 2 to 4, and S11, in Drug, rows 5 to 7. */
    public Example() {
        var random = new Random(1);
        for (int subject = 10; subject < 40; subject++) {
            String base = Integer.toString(subject == 10 ? 20 : 15 + random.nextInt(15));
            for (int week : new int[] {2, 4, 12}) {
                String y = week == 12 && subject > 34 ? "" : Double.toString(random.nextInt(200) / 8.0);
                String arm = subject % 2 == 0 ? "Placebo" : "Drug";
                rows.add(new ArrayList<>(
                        List.of("S" + subject, "Week " + week, arm, base, "00" + (6 + subject % 3), y)));
            }
        }
    }

    public static Source source(String name, String text) {
        return Source.of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static List<Fault> faultsOf(Runnable reading) {
        RefusedException refused = catchThrowableOfType(RefusedException.class, reading::run);
        assertThat(refused).as("a refusal").isNotNull();
        return refused.faults();
    }

    public static Results run(Intake intake) {
        return LocalRun.run(intake.study(), 1, (done, total) -> {});
    }

    /** The same estimates, as if its chains had given these, and with no test, tipping point or warning. */
    public static Results withChains(Results run, List<Parameter> parameters, List<Trace> traces) {
        return new Results(
                run.estimates(),
                parameters,
                List.of(),
                List.of(),
                List.of(),
                run.fit(),
                List.of(),
                traces,
                List.of(),
                run.description());
    }

    public Example set(int row, String column, String value) {
        rows.get(row - 2).set(header.indexOf(column), value);
        return this;
    }

    /** Sets a column, new or old, from each row's cells. */
    public Example derive(String column, Function<List<String>, String> value) {
        if (!header.contains(column)) {
            header.add(column);
            rows.forEach(row -> row.add(""));
        }
        rows.forEach(row -> row.set(header.indexOf(column), value.apply(row)));
        return this;
    }

    public Example visits(String first, String second, String third) {
        var labels = Map.of("Week 2", first, "Week 4", second, "Week 12", third);
        return derive("VISIT", row -> labels.get(row.get(1)));
    }

    public Example add(String line) {
        rows.add(new ArrayList<>(List.of(line.split(",", -1))));
        return this;
    }

    public Example shuffled() {
        Collections.shuffle(rows, new Random(2));
        return this;
    }

    public Example reference(String value) {
        reference = value;
        return this;
    }

    public Example data(String keys) {
        dataKeys = ", " + keys;
        return this;
    }

    public Example events(String csv) {
        events = source("events.csv", csv);
        return this;
    }

    public Example subjects(String csv) {
        subjects = source("adsl.csv", csv);
        return this;
    }

    public Example plan(String keys) {
        otherKeys = keys;
        return this;
    }

    public String csv() {
        var text = new StringBuilder(String.join(",", header)).append('\n');
        rows.forEach(row -> text.append(String.join(",", row)).append('\n'));
        return text.toString();
    }

    public Intake read() {
        return read(source("trial.csv", csv()), Limits.DEFAULT);
    }

    public Intake read(Source data, Limits limits) {
        String plan = "version: 1\ndata: {file: t.csv, subject: ID, visit: VISIT, arm: ARM, outcome: Y, reference: "
                + reference + dataKeys + "}\n" + otherKeys;
        return Intake.read(source("plan.yaml", plan), spec -> new Uploads(data, events, subjects), limits);
    }

    public List<Fault> faults() {
        return faultsOf(this::read);
    }

    /** The only fault. */
    public Fault fault() {
        List<Fault> faults = faults();
        assertThat(faults).hasSize(1);
        return faults.get(0);
    }
}
