package dev.lacuna.engine.catalogue;

import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.key.ChoiceForm;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.KeySet;
import dev.lacuna.engine.method.InferenceMethod;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.plan.ScenariosForm;
import dev.lacuna.engine.plan.VisitTimes;
import dev.lacuna.engine.text.Prose;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** The keys that a plan can have, given its components. */
public record Vocabulary(Components components) {
    public static final Vocabulary ALL = new Vocabulary(Components.ALL);

    private static final int MOST_OWNERS_NAMED = 3;

    /** Every key but those of the data, in the order in which they are read. */
    public KeySet keys() {
        var keys = new ArrayList<Key<?>>();
        keys.add(ModelKeys.FAMILY.withForm(ChoiceForm.of(components.families())));
        keys.add(InferenceKeys.METHOD.withForm(ChoiceForm.of(components.methods())));
        keys.addAll(keysOf(components.methods()));
        keys.add(PlanKeys.SCENARIOS.withForm(new ScenariosForm(strategies(), keysOf(components.strategies()))));
        keys.add(AnalysisKeys.MODEL.withForm(ChoiceForm.of(components.analyses())));
        keys.addAll(AnalysisKeys.ALL);
        keys.addAll(keysOf(components.analyses()));
        keys.addAll(keysOf(components.families()));
        keys.add(VisitTimes.KEY);
        keys.add(PlanKeys.TIPPING_POINTS);
        return new KeySet(keys);
    }

    /** The strategies' names, as a plan or a table of events may spell them. */
    public ChoiceForm strategies() {
        return ChoiceForm.of(components.strategies());
    }

    /** Those of a scenario, in the order in which results echo them. */
    public List<Key<?>> scenarioKeys() {
        return ScenarioKeys.with(keysOf(components.strategies()));
    }

    /** The order in which results echo a plan's keys. Only their order within each section matters. */
    public static List<Key<?>> echoOrder(ModelFamily family, InferenceMethod method, List<Key<?>> ofAnalysis) {
        var order = new ArrayList<Key<?>>(List.of(ModelKeys.FAMILY, InferenceKeys.METHOD));
        order.addAll(method.keys());
        order.addAll(List.of(PlanKeys.SCENARIOS, AnalysisKeys.MODEL));
        order.addAll(ofAnalysis);
        order.addAll(AnalysisKeys.ALL);
        order.addAll(family.keys());
        order.add(VisitTimes.KEY);
        order.add(PlanKeys.TIPPING_POINTS);
        return order;
    }

    /** The plan with the defaults that need no trial. */
    public Plan withFixedDefaults(Plan plan) {
        ModelFamily family = components.familyOf(plan);
        InferenceMethod method = components.methodOf(plan);
        List<Key<?>> ofAnalysis = plan.settings()
                .find(AnalysisKeys.MODEL)
                .flatMap(name -> Components.named(components.analyses(), name))
                .map(AnalysisModel::keys)
                .orElse(List.of());
        var defaulted = new ArrayList<>(family.keys());
        defaulted.addAll(ofAnalysis);
        defaulted.addAll(
                List.of(InferenceKeys.SEED, AnalysisKeys.ALPHA, AnalysisKeys.ALTERNATIVE, PlanKeys.TIPPING_POINTS));
        var scenarios = new ArrayList<Scenario>();
        for (Scenario scenario : plan.scenarios()) {
            var applying = new ArrayList<Key<?>>(List.of(ScenarioKeys.STRATEGY, ScenarioKeys.GAPS));
            applying.addAll(scenario.settings().has(Delta.AMOUNT) ? Delta.KEYS : List.of());
            scenarios.add(new Scenario(scenario.settings()
                    .with(ScenarioKeys.NAME, scenario.name())
                    .withFixedDefaults(applying)
                    .inOrder(scenarioKeys())));
        }
        return new Plan(plan.settings()
                .with(ModelKeys.FAMILY, family.name())
                .with(InferenceKeys.METHOD, method.name())
                .with(PlanKeys.SCENARIOS, List.copyOf(scenarios))
                .withFixedDefaults(defaulted)
                .inOrder(echoOrder(family, method, ofAnalysis)));
    }

    /** The names of those of these components that have a key. */
    public static List<String> owners(List<? extends Component> components, Key<?> key) {
        return components.stream()
                .filter(component -> component.keys().contains(key))
                .map(Component::name)
                .toList();
    }

    /** A sentence to append on whose a key is, if it is only a few components'. */
    public static String belongsTo(List<String> owners) {
        return owners.size() > MOST_OWNERS_NAMED ? "" : " It belongs to " + Prose.list(owners) + ".";
    }

    private static List<Key<?>> keysOf(List<? extends Component> components) {
        var keys = new LinkedHashSet<Key<?>>();
        for (Component component : components) {
            keys.addAll(component.keys());
        }
        return List.copyOf(keys);
    }
}
