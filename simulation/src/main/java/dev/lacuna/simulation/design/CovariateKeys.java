package dev.lacuna.simulation.design;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.simulate.Baseline;
import dev.lacuna.engine.simulate.Variation;
import dev.lacuna.engine.text.Words;
import dev.lacuna.simulation.keys.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The keys under {@code covariates}. */
final class CovariateKeys {
    private final int visits;
    private final Variation.@Nullable Growth growth;

    CovariateKeys(int visits, Variation.@Nullable Growth growth) {
        this.visits = visits;
        this.growth = growth;
    }

    /** @param taken the plan's other columns */
    List<Baseline> read(Section covariates, List<String> taken) {
        var names = new ArrayList<>(taken);
        var all = new ArrayList<Baseline>();
        for (String name : covariates.keys()) {
            Value value = covariates.require(name);
            if (names.stream().anyMatch(name::equalsIgnoreCase)) {
                value.refuse("has the name of another column.");
            }
            names.add(name);
            Section section = value.section();
            all.add(section.get("levels").isAbsent() ? numeric(name, section) : factor(name, section));
            section.finish();
        }
        covariates.finish();
        return List.copyOf(all);
    }

    private Baseline numeric(String name, Section section) {
        return new Baseline.Numeric(
                name,
                Values.number(section.require("mean")).orElse(0.0),
                Values.positive(section.require("sd")).orElse(1.0),
                Values.decimals(section.get("decimals")),
                effect(section.get("effect")));
    }

    private Baseline factor(String name, Section section) {
        Map<String, Double> weights = section.get("levels")
                .inOrder("level", value -> Optional.of(Values.positive(value).orElse(1.0)));
        List<String> levels = Values.notMissing(section.get("levels"), weights.keySet());
        double[] shares = Values.array(weights.values());
        Matrices.scale(shares, 1 / Matrices.sum(shares), shares.length);
        var effects = new double[levels.size()][visits];
        Value given = section.get("effect");
        if (!given.isAbsent()) {
            given.inOrder("level", value -> Optional.of(effect(value))).forEach((level, effect) -> {
                if (levels.contains(level)) {
                    effects[levels.indexOf(level)] = effect;
                } else {
                    given.refuse("names " + Words.quote(level) + "." + Words.hint(level, levels, "levels"));
                }
            });
        }
        return new Baseline.Factor(name, levels, shares, effects);
    }

    private double[] effect(Value value) {
        if (growth == null) {
            return Values.byVisit(value, visits, Values::number, 0);
        }
        Section section = value.section();
        double[] effect = OutcomeKeys.curve(section.get("intercept"), section.get("slope"), growth);
        section.finish();
        return effect;
    }
}
