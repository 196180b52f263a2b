package dev.lacuna.report.section;

import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.report.markup.Page;
import java.util.List;
import java.util.Optional;

/** The parts of a report that a family may have its own way. Each has the usual one as its default. */
public interface FamilyReport {
    /**
     * What is counted in a trial that is not a parallel one.
     *
     * @param sizes such as {@code 4 periods}
     * @param terminal its tables for {@code check}
     * @param valuesTogether how many of a subject's successive values a pattern shows as one group
     */
    record Counts(List<String> sizes, String terminal, int valuesTogether) {}

    boolean serves(Model model);

    default Optional<Counts> counts(Trial trial) {
        return Optional.empty();
    }

    /** The tables and plots of the section on missing data. */
    default void missingData(Page page, Content content) {
        MissingDataSection.writeByArm(page, content.trial());
    }

    /** The sections of estimates, before any tipping points. */
    default void results(Page page, Content content) {
        ResultsSection.write(page, content);
        TrajectoriesSection.write(page, content);
    }

    /** Sections on the model itself, before the diagnostics. */
    default void model(Page page, Content content) {}
}
