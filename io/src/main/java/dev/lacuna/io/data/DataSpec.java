package dev.lacuna.io.data;

import dev.lacuna.engine.key.Settings;
import dev.lacuna.io.table.Dialect;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The data section of a plan.
 *
 * @param file a path as written, relative to the plan; nothing in this module opens it
 * @param visit for a wide table, which has no such column, the word "visit"; and likewise {@code outcome}
 * @param ofShape the keys that only its {@link TableShape} knows
 * @param arm null, with {@code reference}, for a study that has no arms
 * @param wide each visit's column, in the plan's order; empty for a long table
 * @param visits those analysed, in order; null for all those of a long table
 * @param where conditions that a row must all meet to be kept
 * @param categorical covariates that are factors though they look like numbers
 * @param timeVarying covariates that have a value at each visit
 */
public record DataSpec(
        @Nullable String file,
        Dialect dialect,
        String subject,
        String visit,

        @Nullable String arm,
        String outcome,
        Map<String, String> wide,
        @Nullable Reference reference,
        @Nullable List<String> visits,
        List<Condition> where,
        List<String> categorical,
        List<String> timeVarying,
        @Nullable Subjects subjects,
        @Nullable Events events,
        Settings ofShape) {

    /** This section as results record it: with the visits that were analysed, and nothing of how its files were saved. */
    public DataSpec resolved(List<String> analysed) {
        return new DataSpec(
                null,
                Dialect.unstated(dialect.section()),
                subject,
                visit,
                arm,
                outcome,
                wide,
                reference,
                analysed,
                where,
                categorical,
                timeVarying,
                subjects == null ? null : subjects.resolved(),
                events == null ? null : events.resolved(),
                ofShape);
    }

    /** The subject-level table: its path as written, and the conditions that its rows of the population meet. */
    public record Subjects(@Nullable String file, Dialect dialect, List<Condition> where) {
        private Subjects resolved() {
            return new Subjects(null, Dialect.unstated(dialect.section()), where);
        }
    }

    /** The table of intercurrent events: its path as written, and its columns. */
    public record Events(
            @Nullable String file,
            Dialect dialect,
            String subject,
            String visit,
            @Nullable String strategy,
            @Nullable String reason) {
        private Events resolved() {
            return new Events(null, Dialect.unstated(dialect.section()), subject, visit, strategy, reason);
        }
    }

    /** What each arm is compared with, and borrows from. */
    public sealed interface Reference {

        /** One reference for every arm. */
        record Common(String arm) implements Reference {}

        /** A reference for each arm. An arm named only as a reference is its own. */
        record ByArm(Map<String, String> references) implements Reference {}
    }

    /** The column holds one of these labels. The empty label stands for a missing value. */
    public record Condition(String column, List<String> labels) {}
}
