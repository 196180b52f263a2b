package dev.lacuna.formats.plan;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The data section of a plan.
 *
 * @param file a path as written, relative to the plan; nothing in this module opens it
 * @param visits those analysed, in order; null for all
 * @param where conditions that a row must all meet to be kept
 * @param categorical covariates that are factors though they look like numbers
 * @param timeVarying covariates that have a value at each visit
 */
public record DataSpec(
        @Nullable String file,
        String subject,
        String visit,
        String arm,
        String outcome,
        Reference reference,
        @Nullable List<String> visits,
        List<Condition> where,
        List<String> categorical,
        List<String> timeVarying,
        @Nullable Events events) {

    /** This section as results record it: with the visits that were analysed, and no path. */
    public DataSpec resolved(List<String> analysed) {
        Events table =
                events == null ? null : new Events(null, events.subject, events.visit, events.strategy, events.reason);
        return new DataSpec(
                null, subject, visit, arm, outcome, reference, analysed, where, categorical, timeVarying, table);
    }

    /** The table of intercurrent events: its path as written, and its columns. */
    public record Events(
            @Nullable String file,
            String subject,
            String visit,
            @Nullable String strategy,
            @Nullable String reason) {}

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
