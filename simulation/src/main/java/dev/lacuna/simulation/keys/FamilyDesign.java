package dev.lacuna.simulation.keys;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.run.CompleteAnalysis;
import dev.lacuna.io.data.DataSpec;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a simulation needs of a family whose trials are not parallel ones, or whose results have comparators. */
public interface FamilyDesign {
    /** A comparator's estimate of something that the fit estimates too. */
    record Comparator(String name, CompleteAnalysis.Target target) {}

    /** The family's, which is also the key of a design under which its groups are stated. */
    String name();

    /** @param data null if the plan could not be read */
    Groups groups(Section section, @Nullable DataSpec data);

    /** The names of a plan's comparators. */
    List<String> comparators(Plan plan);

    /** What a row of the results' parameters estimates, if it is a comparator's. */
    Optional<Comparator> comparator(String parameter, List<String> index);
}
