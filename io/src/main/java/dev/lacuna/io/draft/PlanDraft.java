package dev.lacuna.io.draft;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.io.table.Dialect;
import dev.lacuna.io.table.TableFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A commented plan, guessed from the names and values of a file's columns. */
public final class PlanDraft {
    private static final String[] VISITS = {
        "AVISIT", "visit", "AVISITN|visit[ _.]?(num|no|id)", "week|time([ _.]?point)?", "month|day|period|occasion"
    };
    private static final String[] ARMS = {
        "TRTP", "TRT01P", "TRTA", "TRT01A", "arm|therapy|treatment|treat|trt|tx", "(trt|treat).*|.*(group|arm)"
    };
    private static final String[] OUTCOMES = {
        "CHG",
        "change",
        "AVAL",
        "(.*[ _.\\d])?tot(al)?([ _.]?score)?|.*total",
        "y|outcome|score|value|response|result",
        "[A-Z]{2}STRESN"
    };
    private static final String[] BASELINES = {
        "BASE", "baseline|basval|bl", "base.*|.*[ _.](base|baseline|pre|bl)|\\D+0"
    };
    private static final String CONTROLS = "(?i).*\\b(placebo|pbo|control|tau|usual|vehicle|sham|standard)\\b.*";
    private static final int MOST_ARMS = 8;

    private final TableFile file;
    private final AdamRows where;

    /** The plan as far as it does not depend on the baseline. */
    private final Yaml yaml = new Yaml();

    private final Set<String> used = new HashSet<>();

    /**
     * The plan's text.
     *
     * @param faults those that it still has, given the file
     * @param cautions what it leaves out that the analysis probably needs
     */
    public record Draft(String text, List<Fault> faults, List<String> cautions) {}

    private PlanDraft(TableFile file) {
        this.file = file;
        where = new AdamRows(file);
    }

    /**
     * @param path how the plan is to name the file
     * @param sheet of a workbook; null if it has only one
     * @throws RefusedException if the file cannot be read, or has no repeated measurements
     */
    public static Draft of(Source data, String path, @Nullable String sheet, Limits limits) {
        var file = new TableFile(data, new Dialect("data", sheet, null, null), List.of(), limits);
        return new PlanDraft(file).write(path);
    }

    private Draft tried(String text, String... more) {
        var cautions = new ArrayList<>(where.cautions());
        cautions.addAll(List.of(more));
        try {
            Source plan = Source.of("plan", text.getBytes(StandardCharsets.UTF_8));
            Intake.read(plan, spec -> new Uploads(file.source()), file.limits());
            return new Draft(text, List.of(), List.copyOf(cautions));
        } catch (RefusedException refused) {
            return new Draft(text, refused.faults(), List.copyOf(cautions));
        }
    }

    private Draft write(String path) {
        yaml.comment("", "A first plan, made from the columns of the file. Check every line marked as a guess against");
        yaml.comment("", "the statistical analysis plan. `lacuna check` shows what this plan reads.");
        yaml.line("version: 1");
        yaml.line("data:");
        yaml.line("  file: " + Yaml.scalar(path), "a relative path starts from the plan");
        if (file.dialect().sheet() != null) {
            yaml.line("  sheet: " + Yaml.scalar(file.dialect().sheet()));
        }
        if (!Survey.looksLikeIds(where.survey().subject())) {
            yaml.comment("  ", "No column is named as subject ids are, so the first is taken.");
        }
        guess("subject", where.survey().subject());
        Optional<Profile> arm = writeArm();
        Optional<Profile> period = where.survey()
                .named(column -> true, "A?PERIOD")
                .filter(column -> arm.isPresent() && arm.get().variesWithinSubjects());
        if (period.isPresent()) {
            return writeCrossover(period.get());
        }
        return where.survey().isLong() ? writeLong() : writeWide();
    }

    private Optional<Profile> writeArm() {
        Optional<Profile> arm = where.survey()
                .named(PlanDraft::hasFewLevels, ARMS)
                .or(() -> where.survey().named(column -> hasFewLevels(column) && !column.variesWithinSubjects(), ".+"));
        if (arm.isEmpty()) {
            yaml.comment("  ", "No column looks like the arm. Name it in arm, and the control arm in reference.");
            return arm;
        }
        guess("arm", arm.get());
        List<String> levels = arm.get().levels();
        String reference = levels.stream()
                .filter(level -> level.matches(CONTROLS))
                .findFirst()
                .orElse(levels.get(0));
        yaml.line("  reference: " + Yaml.scalar(reference), "guess, among " + Words.list(levels));
        return arm;
    }

    private Draft writeLong() {
        Profile visit = where.survey()
                .named(this::isFreeAndVaries, VISITS)
                .or(() -> where.survey().named(this::isFreeAndVaries, ".*(visit|week|time).*", ".+"))
                .orElseThrow(this::noRepeatedMeasures);
        guess("visit", visit);
        Profile outcome = writeOutcome();
        where.chooseOneRowForEach(List.of(visit), outcome);
        Optional<Profile> baseline = baseline();
        Visits visits = Visits.ofLong(file, where, visit, outcome, baseline);
        if (visits.isOrderKnown()) {
            yaml.line("  visits: " + Yaml.list(visits.labels()), "guess, in time order");
        } else {
            yaml.comment("  ", "Nothing in the file gives the visits' order. List them here, in time order:");
            yaml.comment("  ", Yaml.list(visits.labels()));
            yaml.line("  visits: []");
        }
        visits.writeLeftOut(yaml);
        Draft draft = finish(outcome, baseline, Optional.of(new Visits.Kept(visit, visits.withBaseline())));
        return visits.isOrderKnown() ? draft : withUnknownOrder(draft, visits);
    }

    /** The plan lists no visit, so that it cannot be run in an order that is wrong. This says why. */
    private static Draft withUnknownOrder(Draft draft, Visits visits) {
        String message = "The order of the visits " + Words.list(visits.labels())
                + " cannot be told from the file. List them in data.visits, in time order.";
        return new Draft(draft.text(), List.of(Fault.of(message)), draft.cautions());
    }

    private Profile writeOutcome() {
        Profile outcome = where.survey()
                .named(column -> !used.contains(column.name()) && column.isNumeric(), OUTCOMES)
                .or(() -> where.survey()
                        .named(
                                column -> isFreeAndVaries(column) && column.isNumeric(),
                                "(?!.*(VISIT(N|NUM)|SEQ|DY)$).+"))
                .or(() -> where.survey().named(this::isFreeAndVaries, OUTCOMES))
                .orElseThrow(this::noRepeatedMeasures);
        guess("outcome", outcome);
        return outcome;
    }

    private Draft writeWide() {
        Map<String, Profile> columns = where.survey().numberedColumns();
        if (columns.size() < 2 || columns.values().stream().anyMatch(column -> column.isNamed("TRT\\d\\d[PA]N"))) {
            throw noRepeatedMeasures();
        }
        columns.values().forEach(column -> used.add(column.name()));
        Profile outcome = columns.values().iterator().next();
        where.chooseOneRowForEach(List.of(), outcome);
        Visits visits = Visits.ofWide(file, where, columns);
        yaml.line("  wide:", "guess: each visit and its column" + (visits.isOrderKnown() ? ", in time order" : ""));
        for (String visit : visits.labels()) {
            yaml.line("    " + Yaml.scalar(visit) + ": "
                    + Yaml.scalar(Objects.requireNonNull(columns.get(visit)).name()));
        }
        if (!visits.isOrderKnown()) {
            yaml.line("  visits: []", "nothing in the file gives their order: list them here, in time order");
        }
        visits.writeLeftOut(yaml);
        Draft draft = finish(outcome, baseline(), Optional.empty());
        return visits.isOrderKnown() ? draft : withUnknownOrder(draft, visits);
    }

    private Draft writeCrossover(Profile period) {
        guess("period", period);
        Optional<Profile> measure = where.survey()
                .named(column -> isFreeAndVaries(column) && !column.isNumeric(), "response|measure|endpoint|variable");
        measure.ifPresent(column -> guess("measure", column));
        where.chooseOneRowForEach(
                Stream.concat(Stream.of(period), measure.stream()).toList(), writeOutcome());
        where.write(yaml, Optional.empty());
        yaml.line("model:");
        yaml.line("  family: crossover", "guess: subjects change treatment between periods");
        return tried(yaml.text());
    }

    private Optional<Profile> baseline() {
        return where.survey()
                .named(
                        column -> !used.contains(column.name()) && column.isNumeric() && !column.variesWithinSubjects(),
                        BASELINES);
    }

    /**
     * Which rows need a baseline value is for the reader of the data to say, so the plan is tried with it; then without
     * the rows of subjects who left before they had one; and only then without it.
     */
    private Draft finish(Profile outcome, Optional<Profile> baseline, Optional<Visits.Kept> withBaseline) {
        if (baseline.isEmpty()) {
            return tried(text(outcome, List.of(), "no column looks like the baseline value", Optional.empty()));
        }
        String name = baseline.get().name();
        for (Optional<Visits.Kept> rows : List.of(Optional.<Visits.Kept>empty(), withBaseline)) {
            Draft draft = tried(text(outcome, List.of(name), "guess: the baseline value", rows));
            if (baseline.get().missing() == 0
                    || draft.faults().stream().noneMatch(fault -> name.equals(fault.column()))) {
                return draft;
            }
        }
        return tried(
                text(outcome, List.of(), Words.quote(name) + " would suit, but has missing values", Optional.empty()),
                "The plan does not adjust for " + name
                        + ", which some subjects lack. Fill it in, and add it to model.covariates.");
    }

    private String text(Profile outcome, List<String> covariates, String why, Optional<Visits.Kept> rows) {
        var rest = new Yaml();
        where.write(rest, rows);
        rest.line("model:");
        List<String> levels = where.survey().columns().get(outcome.index()).levels();
        if (levels.size() == 2) {
            rest.line("  family: binary", "guess: the outcome is " + Words.list(levels));
            rest.line("  response: {levels: " + Yaml.list(levels.subList(1, 2)) + "}", "guess");
        } else {
            rest.line("  family: normal", "guess; a scale with few values may suit ordinal");
        }
        rest.line("  covariates: " + Yaml.list(covariates), why);
        rest.line("inference:");
        rest.line("  imputations: 1000");
        rest.line("  seed: 1");
        rest.line("scenarios:", "examples: the data cannot say which assumptions to make");
        rest.line("  - {name: Missing at random, strategy: MAR}");
        rest.line("  - {name: Jump to reference, strategy: J2R}");
        return yaml.text() + rest.text();
    }

    private void guess(String key, Profile column) {
        used.add(column.name());
        yaml.line("  " + key + ": " + Yaml.scalar(column.name()), "guess");
    }

    private boolean isFreeAndVaries(Profile column) {
        return !used.contains(column.name()) && column.variesWithinSubjects();
    }

    private static boolean hasFewLevels(Profile column) {
        return column.levels().size() >= 2 && column.levels().size() <= MOST_ARMS;
    }

    private RefusedException noRepeatedMeasures() {
        List<String> names =
                where.survey().columns().stream().map(Profile::name).toList();
        return file.source()
                .refusal(Fault.of("No outcome at several visits was found: neither rows for each subject and visit, nor"
                        + " columns such as y1, y2 and y3. The columns are " + Words.listInFull(names)
                        + ". A table with a row for each subject, such as ADSL, goes in data.subjects."));
    }
}
