package dev.lacuna.validation.evidence;

import dev.lacuna.report.markup.Page;
import java.util.List;

/** What one part of the validation found. */
public interface Evidence {
    /** Names the part in validation.csv, and its section in the report. */
    String id();

    String title();

    List<Check> checks();

    /** Its main figures, for the terminal. */
    List<String> summary();

    /** The body of its section. */
    void write(Page page);
}
