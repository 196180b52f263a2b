package dev.lacuna.engine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.method.InferenceMethod;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComponentsTest {
    private static final Components ALL = Components.ALL;

    private static List<String> names(List<? extends Component> components) {
        return components.stream().map(Component::name).toList();
    }

    @Test
    void theLibrarysConstantsNameComponents() {
        assertThat(names(ALL.families()))
                .doesNotHaveDuplicates()
                .containsAll(
                        Stream.of(ModelSpec.Family.values()).map(Spelling::of).toList());
        assertThat(names(ALL.methods()))
                .doesNotHaveDuplicates()
                .containsAll(
                        Stream.of(Inference.Method.values()).map(Spelling::of).toList());
        assertThat(names(ALL.strategies()))
                .doesNotHaveDuplicates()
                .containsAll(Stream.of(Strategy.values()).map(Strategy::name).toList());
        assertThat(names(ALL.analyses())).doesNotHaveDuplicates();
    }

    /** A second declaration could have another type, and the reader would not use it. */
    @Test
    void aKeyIsDeclaredOnce() {
        var first = new HashMap<String, Key<?>>();
        Stream.of(ALL.families(), ALL.methods(), ALL.strategies(), ALL.analyses())
                .flatMap(List::stream)
                .flatMap(component -> component.keys().stream())
                .forEach(key -> assertThat(key).isSameAs(first.computeIfAbsent(key.path(), path -> key)));
        assertThat(first).hasSizeGreaterThan(20);
    }

    /** Otherwise a stored plan could not be read again. */
    @Test
    void whateverIsClaimedIsDeclaredAndResolvesToItself() {
        Trial scores = Trials.simulate(1, 60, 3, 2, 0.1, 0);
        double[][] cut = Arrays.stream(scores.grid().values())
                .map(y -> Arrays.stream(y)
                        .map(v -> Double.isNaN(v) ? v : v > 8 ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new);
        var resolved = new HashSet<String>();
        for (ModelFamily family : ALL.families()) {
            for (InferenceMethod method : ALL.methods()) {
                for (AnalysisModel analysis : ALL.analyses()) {
                    Plan plan = Plan.builder()
                            .set(ModelKeys.FAMILY, family.name())
                            .set(InferenceKeys.METHOD, method.name())
                            .set(AnalysisKeys.MODEL, analysis.name())
                            .build();
                    Trial trial = family.levels(plan).isPresent() ? scores.withOutcome(new Measured("Y", cut)) : scores;
                    if (Study.check(plan, trial, Limits.DEFAULT).isEmpty()) {
                        Plan echoed = Study.of(plan, trial).plan();
                        assertThat(Vocabulary.echoOrder(family, method, analysis.keys()))
                                .containsAll(echoed.settings().keys());
                        assertThat(Study.of(echoed, trial).plan()).isEqualTo(echoed);
                        resolved.add(analysis.name());
                    }
                }
            }
        }
        assertThat(resolved).containsAll(List.of("ancova", "proportion", "logistic", "proportional-odds"));
    }
}
