package dev.lacuna.report.section;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Description;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.intake.Intake;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the sections report on, and the names that they share for it. */
public final class Content {
    private final Intake intake;
    private final Results results;
    private final List<ArmComparison> contrasts;
    private final Map<List<String>, Estimate> means = new HashMap<>();
    private final Map<Name, Parameter> parameters = new HashMap<>();

    private record Name(String name, List<String> index) {}

    public Content(Intake intake, Results results) {
        this.intake = intake;
        this.results = results;
        contrasts = ArmComparison.all(results.estimates(), results.description().scales());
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

    public Results results() {
        return results;
    }

    public List<ArmComparison> contrasts() {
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
    public Parameter parameter(String name, String... index) {
        return Objects.requireNonNull(parameters.get(new Name(name, List.of(index))), name);
    }

    public List<Parameter> parameters(String name) {
        var found = new ArrayList<Parameter>();
        for (Parameter parameter : results.parameters()) {
            if (parameter.name().equals(name)) {
                found.add(parameter);
            }
        }
        return found;
    }

    public Model model() {
        return intake.study().model();
    }

    ModelFamily family() {
        return Components.ALL.familyOf(plan());
    }

    public Description description() {
        return results.description();
    }

    /** False if the estimates are of the whole trial, under one assumption. */
    boolean isByVisit() {
        return trial().layout().isEstimatedByVisit();
    }

    public boolean hasArms() {
        return !trial().arms().isNone();
    }

    boolean isLogged() {
        return description().scale() == ModelScale.LOG;
    }

    /** The name of what is modelled. */
    public String outcome() {
        return description().scale().name(trial().outcome());
    }

    /** An outcome on the model's scale; NaN if it is missing. */
    public double value(int subject, int visit) {
        double value = trial().grid().values()[subject][visit];
        return isLogged() ? StrictMath.log(value) : value;
    }

    /** That of the headline. */
    String lastVisit() {
        return isByVisit()
                ? trial().visits().get(trial().visitCount() - 1)
                : results.estimates().get(0).visit();
    }

    public double alpha() {
        return plan().significance().alpha();
    }

    /** What the comparison is tested against, if the plan states that. */
    Optional<Double> marginOf(ArmComparison comparison) {
        return description().margin().filter(margin -> comparison.kind() == Estimate.Kind.DIFFERENCE);
    }

    /** To follow a p-value of the comparison; empty if it is against 0. */
    public String againstMargin(ArmComparison comparison) {
        return marginOf(comparison)
                .map(margin -> " against the margin of " + Prose.margin(margin, isLogged()))
                .orElse("");
    }

    boolean isTwoSided() {
        return plan().significance().isTwoSided();
    }

    /** Such as {@code 95% CI}. */
    public String intervalName() {
        return (isTwoSided() ? "" : "one-sided ") + Numbers.level(alpha()) + " CI";
    }

    /** What an arm's own estimate is, where the results have them. */
    Scales.Mean meanScale() {
        return description().scales().mean().orElseThrow();
    }

    /** What a comparison estimates, to follow "the". */
    String effectName(ArmComparison comparison) {
        return description().scales().effect(comparison.kind()).name();
    }
}
