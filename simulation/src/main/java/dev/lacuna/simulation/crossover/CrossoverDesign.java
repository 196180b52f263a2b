package dev.lacuna.simulation.crossover;

import dev.lacuna.engine.family.crossover.CrossoverFamily;
import dev.lacuna.engine.family.crossover.SimplerAnalysis;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.run.CompleteAnalysis;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.simulation.keys.FamilyDesign;
import dev.lacuna.simulation.keys.Groups;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A crossover's groups are its sequences. */
public final class CrossoverDesign implements FamilyDesign {
    @Override
    public String name() {
        return new CrossoverFamily().name();
    }

    @Override
    public Groups groups(Section section, @Nullable DataSpec data) {
        return new CrossoverKeys(section, data);
    }

    @Override
    public List<String> comparators(Plan plan) {
        return plan.settings().get(SimplerAnalysis.KEY).stream()
                .map(Spelling::of)
                .toList();
    }

    /** They are the parameters contrast[treatment, arm, versus, comparator]. */
    @Override
    public Optional<Comparator> comparator(String parameter, List<String> index) {
        if (!parameter.equals("contrast") || index.size() != 4 || !index.get(0).equals("treatment")) {
            return Optional.empty();
        }
        return Optional.of(new Comparator(
                index.get(3),
                new CompleteAnalysis.Target(
                        Estimate.NO_ONE_VISIT, Estimate.Kind.DIFFERENCE, index.get(1), index.get(2))));
    }
}
