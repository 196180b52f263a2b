package dev.lacuna.simulation.crossover;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.simulate.AfterEvent;
import dev.lacuna.engine.simulate.Dropout;
import dev.lacuna.engine.simulate.Population;
import dev.lacuna.engine.simulate.Variation;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.crossover.CrossoverShape;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.simulation.keys.DropoutKeys;
import dev.lacuna.simulation.keys.Groups;
import dev.lacuna.simulation.keys.Timetable;
import dev.lacuna.simulation.keys.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys under {@code crossover}. A mean is the treatment's, plus the effects of the period and the measure. */
final class CrossoverKeys implements Groups {
    private final CrossoverTimetable layout;
    private final double[] periods;
    private final double[] measures;
    private final Map<String, Double> treatments;
    private final String control;
    private final double subjectSd;

    /** @param data null if the plan could not be read */
    CrossoverKeys(Section section, @Nullable DataSpec data) {
        Map<String, Double> byPeriod = effects(section.require("periods"), "period");
        Value measure = section.get("measures");
        Map<String, Double> byMeasure = effects(measure, "measure");
        treatments = effects(section.require("treatments"), "treatment");
        periods = Values.array(byPeriod.values());
        measures = byMeasure.isEmpty() ? new double[1] : Values.array(byMeasure.values());
        subjectSd = Values.positive(section.require("subjectSd")).orElse(1.0);
        layout = new CrossoverTimetable(
                List.copyOf(byPeriod.keySet()),
                List.copyOf(byMeasure.keySet()),
                sequences(section.require("sequences")));
        control = data != null && data.reference() instanceof DataSpec.Reference.Common common ? common.arm() : "";
        if (data != null) {
            if (!treatments.isEmpty() && !treatments.containsKey(control)) {
                section.get("treatments").refuse("lacks the plan's reference, " + Words.quote(control) + ".");
            }
            if (measure.isAbsent() == data.ofShape().has(CrossoverShape.MEASURE)) {
                measure.refuse("and the plan's data.measure go together.");
            }
        }
        section.finish();
    }

    private static Map<String, Double> effects(Value value, String noun) {
        Map<String, Double> effects = value.isAbsent()
                ? Map.of()
                : value.inOrder(noun, item -> Optional.of(Values.number(item).orElse(0.0)));
        Values.notMissing(value, effects.keySet());
        return effects;
    }

    private List<List<String>> sequences(Value value) {
        var sequences = new ArrayList<List<String>>();
        if (!value.isAbsent() && value.items().size() < 2) {
            value.refuse("must be a list of two or more sequences, such as [[A, B], [B, A]].");
        }
        for (Value item : value.items()) {
            List<String> given = item.list(Value::label).orElse(List.of());
            List<String> unknown =
                    given.stream().filter(name -> !treatments.containsKey(name)).toList();
            if (given.size() != periods.length) {
                item.refuse("must have a treatment for each of the " + periods.length + " periods.");
            } else if (!unknown.isEmpty()) {
                item.refuse("names " + Words.quote(unknown.get(0)) + "."
                        + Words.hint(unknown.get(0), treatments.keySet(), "treatments"));
            } else {
                sequences.add(given);
            }
        }
        return List.copyOf(sequences);
    }

    private double[] means(List<String> sequence) {
        var means = new double[layout.outcomes()];
        int m = measures.length;
        Arrays.setAll(means, j -> treatments.getOrDefault(sequence.get(j / m), 0.0) + periods[j / m] + measures[j % m]);
        return means;
    }

    @Override
    public Timetable layout() {
        return layout;
    }

    @Override
    public double[] controlMeans() {
        return means(Collections.nCopies(periods.length, control));
    }

    @Override
    public Variation.@Nullable Growth growth() {
        return null;
    }

    @Override
    public double subjectSd() {
        return subjectSd;
    }

    @Override
    public List<Population.Arm> arms(DropoutKeys keys, Dropout common) {
        return layout.sequences().stream()
                .map(sequence -> new Population.Arm(
                        String.join(", ", sequence), 1, means(sequence), 0, common, AfterEvent.none(layout.outcomes())))
                .toList();
    }
}
