package dev.lacuna.report.section;

import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.intake.Intake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the sections report on, and the names that they share for it. */
public final class Content {
    private final Intake intake;
    private final Results results;
    private final List<Contrast> contrasts;
    private final Map<List<String>, Estimate> means = new HashMap<>();
    private final Map<Name, Parameter> parameters = new HashMap<>();

    private record Name(String name, List<String> index) {}

    public Content(Intake intake, Results results) {
        this.intake = intake;
        this.results = results;
        contrasts = Contrast.all(results.estimates(), intake.plan().analysis().model() == AnalysisSpec.Kind.ANCOVA);
        for (Estimate estimate : results.estimates()) {
            if (estimate.kind() == Estimate.Kind.MEAN) {
                means.put(List.of(estimate.scenario(), estimate.visit(), estimate.arm()), estimate);
            }
        }
        for (Parameter parameter : results.parameters()) {
            parameters.put(new Name(parameter.name(), parameter.index()), parameter);
        }
    }

    Intake intake() {
        return intake;
    }

    Plan plan() {
        return intake.plan();
    }

    public Trial trial() {
        return intake.trial();
    }

    Results results() {
        return results;
    }

    List<Contrast> contrasts() {
        return contrasts;
    }

    boolean hasMeans() {
        return !means.isEmpty();
    }

    @Nullable
    Estimate mean(String scenario, String visit, String arm) {
        return means.get(List.of(scenario, visit, arm));
    }

    /** One that the family is known to have. */
    Parameter parameter(String name, String... index) {
        return Objects.requireNonNull(parameters.get(new Name(name, List.of(index))), name);
    }

    List<Parameter> parameters(String name) {
        var found = new ArrayList<Parameter>();
        for (Parameter parameter : results.parameters()) {
            if (parameter.name().equals(name)) {
                found.add(parameter);
            }
        }
        return found;
    }

    boolean isGrowth() {
        return plan().model().family() == ModelSpec.Family.LATENT_GROWTH;
    }

    boolean isCrossover() {
        return trial().crossover() != null;
    }

    boolean hasArms() {
        return !trial().arms().isNone();
    }

    boolean isLogged() {
        return plan().model().transform() == ModelSpec.Transform.LOG;
    }

    /** The name of what is modelled. */
    String outcome() {
        return (isLogged() ? "log " : "") + trial().outcome().name();
    }

    /** An outcome on the model's scale; NaN if it is missing. */
    double value(int subject, int visit) {
        double value = trial().grid().values()[subject][visit];
        return isLogged() ? StrictMath.log(value) : value;
    }

    /** That of the headline. A crossover's estimates all have the same one, which stands for every period. */
    String lastVisit() {
        return isCrossover()
                ? results.estimates().get(0).visit()
                : trial().visits().get(trial().visitCount() - 1);
    }

    double alpha() {
        return plan().analysis().alpha();
    }

    boolean isTwoSided() {
        return plan().analysis().alternative() == AnalysisSpec.Alternative.TWO_SIDED;
    }

    boolean isOfProportions() {
        return plan().analysis().model() != AnalysisSpec.Kind.ANCOVA;
    }

    /** Such as {@code 95% CI}. */
    String intervalName() {
        return (isTwoSided() ? "" : "one-sided ") + Numbers.level(alpha()) + " CI";
    }

    /** What an arm's own estimate is. */
    String meanName() {
        return isOfProportions() ? "Proportion of responders" : (hasArms() ? "LS mean of " : "Mean of ") + outcome();
    }

    /** What a contrast estimates, to follow "the". */
    String effectName(Contrast contrast) {
        if (contrast.isRatio()) {
            return plan().analysis().model() == AnalysisSpec.Kind.PROPORTIONAL_ODDS
                    ? "odds ratio of a later category of " + outcome()
                    : "odds ratio of response";
        }
        return isOfProportions() ? "difference in the proportion of responders" : "difference in mean " + outcome();
    }

    /** To follow a delta's size. */
    String deltaUnit() {
        return plan().model().family().isCategorical() ? " latent SD" : isLogged() ? " on the log scale" : "";
    }
}
