package dev.lacuna.formats.report;

import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.formats.Intake;
import dev.lacuna.formats.report.markup.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the sections report on, and the names that they share for it. */
final class Content {
    private final Intake intake;
    private final Results results;
    private final List<Contrast> contrasts;
    private final Map<List<String>, Estimate> means = new HashMap<>();

    Content(Intake intake, Results results) {
        this.intake = intake;
        this.results = results;
        contrasts = Contrast.all(results.estimates(), intake.plan().analysis().model() == AnalysisSpec.Kind.ANCOVA);
        for (Estimate estimate : results.estimates()) {
            if (estimate.kind() == Estimate.Kind.MEAN) {
                means.put(List.of(estimate.scenario(), estimate.visit(), estimate.arm()), estimate);
            }
        }
    }

    Intake intake() {
        return intake;
    }

    Plan plan() {
        return intake.plan();
    }

    Trial trial() {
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

    String outcome() {
        return trial().outcome().name();
    }

    String lastVisit() {
        return trial().visits().get(trial().visitCount() - 1);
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
        return plan().model().family().isCategorical() ? " latent SD" : "";
    }
}
