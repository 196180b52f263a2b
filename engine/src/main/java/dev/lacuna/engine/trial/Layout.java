package dev.lacuna.engine.trial;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import java.util.List;

/** How a trial's outcomes are arranged: what its visits stand for, and who had which treatment at each. */
public interface Layout {
    /** Each subject has one arm, and one outcome at each visit. */
    Layout PARALLEL = new ParallelLayout();

    /** The visits as a plan's {@code data.visits} lists them. */
    List<String> listedVisits(Trial trial);

    /** The column whose levels are compared; empty if there is none. */
    String treatmentColumn(Trial trial);

    /** Whether each estimate is of one of the listed visits. */
    boolean isEstimatedByVisit();

    /** A fault for each count or label of the layout that is beyond its limit. */
    List<Fault> checkSize(Trial trial, Limits limits);
}
