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
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A commented plan, guessed from the names and values of a file's columns. */
public final class PlanDraft {
    private static final String[] VISITS = {
        "AVISIT", "visit", "AVISITN|visit[ _.]?(num|no|id)", "week|time([ _.]?point)?", "month|day|period|occasion"
    };
    private static final String[] ARMS = {
        "TRTP", "TRT01P", "TRTA", "TRT01A", "arm|therapy|treatment|treat|trt|tx", "(trt|treat).*|.*(group|arm)"
    };
    private static final String[] OUTCOMES = {"CHG", "change", "AVAL", "y|outcome|score|value|response|result"};
    private static final String[] BASELINES = {
        "BASE", "baseline|basval|bl", "base.*|.*[ _.](base|baseline|pre|bl)|\\D+0"
    };
    private static final String CONTROLS = "(?i).*\\b(placebo|pbo|control|tau|usual|vehicle|sham|standard)\\b.*";
    private static final int MOST_ARMS = 8;

    private final TableFile file;
    private final AdamRows where;
    private final Survey survey;
    private final Yaml yaml = new Yaml();
    private final Set<Profile> used = new HashSet<>();

    /**
     * The plan's text.
     *
     * @param faults those that it still has, given the file
     */
    public record Draft(String text, List<Fault> faults) {}

    private PlanDraft(TableFile file) {
        this.file = file;
        Survey all = Survey.of(file, rows -> true);
        where = new AdamRows(all);
        survey = where.isEmpty() ? all : Survey.of(file, where::keeps);
    }

    /**
     * @param path how the plan is to name the file
     * @param sheet of a workbook; null if it has only one
     * @throws RefusedException if the file cannot be read, or has no repeated measurements
     */
    public static Draft of(Source data, String path, @Nullable String sheet, Limits limits) {
        var file = new TableFile(data, new Dialect("data", sheet, null, null), List.of(), limits);
        String text = new PlanDraft(file).write(path);
        try {
            Source plan = Source.of("plan", text.getBytes(StandardCharsets.UTF_8));
            Intake.read(plan, spec -> new Uploads(data), limits);
            return new Draft(text, List.of());
        } catch (RefusedException refused) {
            return new Draft(text, refused.faults());
        }
    }

    private String write(String path) {
        yaml.comment("", "A first plan, made from the columns of the file. Check every line marked as a guess against");
        yaml.comment("", "the statistical analysis plan. `lacuna check` shows what this plan reads.");
        yaml.line("version: 1");
        yaml.line("data:");
        yaml.line("  file: " + Yaml.scalar(path), "may also be relative to the plan");
        if (file.dialect().sheet() != null) {
            yaml.line("  sheet: " + Yaml.scalar(file.dialect().sheet()));
        }
        if (!Survey.looksLikeIds(survey.subject())) {
            yaml.comment("  ", "No column is named as subject ids are, so the first is taken.");
        }
        guess("subject", survey.subject());
        Optional<Profile> arm = writeArm();
        Optional<Profile> period = survey.named(column -> true, "A?PERIOD")
                .filter(column -> arm.isPresent() && arm.get().variesWithinSubjects());
        if (period.isPresent()) {
            writeCrossover(period.get());
            return yaml.text();
        }
        Profile outcome = survey.isLong() ? writeLong() : writeWide();
        where.write(yaml);
        writeModel(outcome);
        yaml.line("inference:");
        yaml.line("  imputations: 1000");
        yaml.line("  seed: 1");
        yaml.line("scenarios:", "examples: the data cannot say which assumptions to make");
        yaml.line("  - {name: Missing at random, strategy: MAR}");
        yaml.line("  - {name: Jump to reference, strategy: J2R}");
        return yaml.text();
    }

    private Optional<Profile> writeArm() {
        Optional<Profile> arm = survey.named(PlanDraft::hasFewLevels, ARMS)
                .or(() -> survey.named(column -> hasFewLevels(column) && !column.variesWithinSubjects(), ".+"));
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

    private Profile writeLong() {
        Profile visit = survey.named(this::isFreeAndVaries, VISITS)
                .or(() -> survey.named(this::isFreeAndVaries, ".*(visit|week|time).*", ".+"))
                .orElseThrow(this::noRepeatedMeasures);
        guess("visit", visit);
        Profile outcome = writeOutcome();
        Visits.writeLong(file, where, survey, visit, outcome, yaml);
        return outcome;
    }

    private Profile writeOutcome() {
        Profile outcome = survey.named(column -> !used.contains(column) && column.isNumeric(), OUTCOMES)
                .or(() -> survey.named(column -> isFreeAndVaries(column) && column.isNumeric(), ".+"))
                .or(() -> survey.named(this::isFreeAndVaries, OUTCOMES))
                .orElseThrow(this::noRepeatedMeasures);
        guess("outcome", outcome);
        return outcome;
    }

    private Profile writeWide() {
        Map<String, Profile> columns = Visits.wide(survey);
        if (columns.size() < 2 || columns.values().stream().anyMatch(column -> column.isNamed("TRT\\d\\d[PA]N"))) {
            throw noRepeatedMeasures();
        }
        yaml.line("  wide:", "guess: each visit and its column, in time order");
        columns.forEach((visit, column) -> yaml.line("    " + Yaml.scalar(visit) + ": " + Yaml.scalar(column.name())));
        used.addAll(columns.values());
        return columns.values().iterator().next();
    }

    private void writeCrossover(Profile period) {
        guess("period", period);
        survey.named(column -> isFreeAndVaries(column) && !column.isNumeric(), "response|measure|endpoint|variable")
                .filter(column -> column.levels().size() > 1)
                .ifPresent(column -> guess("measure", column));
        writeOutcome();
        where.write(yaml);
        yaml.line("model:");
        yaml.line("  family: crossover", "guess: subjects change treatment between periods");
    }

    private void writeModel(Profile outcome) {
        yaml.line("model:");
        if (outcome.levels().size() == 2) {
            yaml.line("  family: binary", "guess: the outcome is " + Words.list(outcome.levels()));
            yaml.line("  response: {levels: " + Yaml.list(outcome.levels().subList(1, 2)) + "}", "guess");
        } else {
            yaml.line("  family: normal", "guess; a scale with few values may suit ordinal");
        }
        Optional<Profile> baseline = survey.named(
                column -> !used.contains(column) && column.isNumeric() && !column.variesWithinSubjects(), BASELINES);
        if (baseline.isEmpty()) {
            yaml.line("  covariates: []", "no column looks like the baseline value");
        } else if (baseline.get().isComplete()) {
            yaml.line("  covariates: " + Yaml.list(List.of(baseline.get().name())), "guess: the baseline value");
        } else {
            yaml.line("  covariates: []", Words.quote(baseline.get().name()) + " would suit, but has missing values");
        }
    }

    private void guess(String key, Profile column) {
        used.add(column);
        yaml.line("  " + key + ": " + Yaml.scalar(column.name()), "guess");
    }

    private boolean isFreeAndVaries(Profile column) {
        return !used.contains(column) && column.variesWithinSubjects();
    }

    private static boolean hasFewLevels(Profile column) {
        return column.levels().size() >= 2 && column.levels().size() <= MOST_ARMS;
    }

    private RefusedException noRepeatedMeasures() {
        List<String> names = survey.columns().stream().map(Profile::name).toList();
        return file.source()
                .refusal(Fault.of("No outcome at several visits was found: neither rows for each subject and visit, nor"
                        + " columns such as y1, y2 and y3. The columns are " + Words.list(names)
                        + ". A table with a row for each subject, such as ADSL, goes in data.subjects."));
    }
}
