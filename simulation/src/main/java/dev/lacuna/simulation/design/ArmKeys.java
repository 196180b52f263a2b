package dev.lacuna.simulation.design;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.simulate.Dropout;
import dev.lacuna.engine.simulate.Population;
import dev.lacuna.engine.simulate.Variation;
import dev.lacuna.engine.text.Labels;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.simulation.keys.DropoutKeys;
import dev.lacuna.simulation.keys.Groups;
import dev.lacuna.simulation.keys.Timetable;
import dev.lacuna.simulation.keys.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The {@code visits} and {@code arms} of a parallel trial. */
final class ArmKeys implements Groups {
    private static final int LARGEST_ALLOCATION = 20;

    private final Timetable layout;
    private final Variation.@Nullable Growth growth;
    private final List<String> names;
    private final List<Section> sections;
    private final List<double[]> means = new ArrayList<>();
    private final int[] references;

    /** @param data null if the plan could not be read */
    ArmKeys(Section root, List<String> visits, @Nullable DataSpec data) {
        layout = new Timetable.Parallel(visits);
        growth = OutcomeKeys.growth(root.get("growth"), visits.size());
        Value arms = root.require("arms");
        Map<String, Section> byName =
                arms.isAbsent() ? Map.of() : arms.inOrder("arm", value -> Optional.of(value.section()));
        names = Values.notMissing(arms, byName.keySet());
        sections = List.copyOf(byName.values());
        for (Section arm : sections) {
            means.add(
                    growth == null
                            ? Values.byVisit(arm.require("means"), visits.size(), Values::number, 0)
                            : OutcomeKeys.curve(arm.require("intercept"), arm.require("slope"), growth));
        }
        references = new int[names.size()];
        if (data != null && !names.isEmpty()) {
            findReferences(arms, data.reference());
        }
    }

    private void findReferences(Value arms, DataSpec.@Nullable Reference reference) {
        if (reference == null ? names.size() > 1 : names.size() < 2) {
            arms.refuse(
                    reference == null
                            ? "must be one, since the plan has no data.arm."
                            : "must be two or more, since the plan compares arms.");
        }
        if (reference == null) {
            return;
        }
        var unknown = new TreeSet<String>();
        for (int arm = 0; arm < references.length; arm++) {
            String name = reference instanceof DataSpec.Reference.ByArm byArm
                    ? byArm.references().getOrDefault(names.get(arm), names.get(arm))
                    : ((DataSpec.Reference.Common) reference).arm();
            references[arm] = Math.max(0, names.indexOf(name));
            if (!names.contains(name)) {
                unknown.add(name);
            }
        }
        if (!unknown.isEmpty()) {
            arms.refuse("lacks the plan's reference, " + Words.list(unknown) + ".");
        }
    }

    @Override
    public Timetable layout() {
        return layout;
    }

    @Override
    public double[] controlMeans() {
        // The analysis's baseline: the first in sort order that is its own reference.
        return Labels.sorted(names).stream()
                .map(names::indexOf)
                .filter(arm -> references[arm] == arm)
                .findFirst()
                .map(means::get)
                .orElse(new double[layout.outcomes()]);
    }

    @Override
    public Variation.@Nullable Growth growth() {
        return growth;
    }

    @Override
    public double subjectSd() {
        return 0;
    }

    @Override
    public List<Population.Arm> arms(DropoutKeys keys, Dropout common) {
        var arms = new ArrayList<Population.Arm>();
        for (int k = 0; k < names.size(); k++) {
            Section arm = sections.get(k);
            Dropout dropout = arm.get("dropout").isAbsent() ? common : keys.dropout(arm.get("dropout"));
            int allocation =
                    Values.whole(arm.get("allocation"), 1, LARGEST_ALLOCATION).orElse(1);
            arms.add(new Population.Arm(
                    names.get(k),
                    allocation,
                    means.get(k),
                    references[k],
                    dropout,
                    keys.after(arm.get("after"), dropout)));
            arm.finish();
        }
        return List.copyOf(arms);
    }
}
