package dev.lacuna.report.section;

import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.IntercurrentEvent;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** What each scenario assumes about outcomes that were not seen. */
public final class ScenarioWords {
    private ScenarioWords() {}

    /** What all scenarios share: when a strategy starts, and which arm it borrows from. */
    static String events(Content content) {
        String untestable = "The observed data cannot show which assumption about the missing outcomes is true.";
        if (content.plan().inference().method() == Inference.Method.LIKELIHOOD) {
            return untestable;
        }
        if (content.isGrowth()) {
            return "The model says what follows dropout, which is the first visit after a subject’s last observed outcome. "
                    + untestable;
        }
        String start = content.trial().events() == null
                ? "A scenario applies from a subject’s event, which here is dropout: the first visit after their last"
                        + " observed outcome."
                : "A scenario applies from a subject’s intercurrent event, as the table of events gives it; of several,"
                        + " the earliest that is not MAR decides. A dropout with no event is missing at random."
                        + " Outcomes observed after an event that is not MAR are left out of the imputation model’s"
                        + " fit, but are conditioned on and analysed as observed.";
        String scale = content.plan().model().family().isCategorical()
                ? " Strategies and deltas act on the latent scale."
                : "";
        return start + " " + references(content.trial().arms()) + scale + " " + untestable;
    }

    /** @param explained the strategies that earlier scenarios have explained, to which this adds its own */
    static String scenario(Content content, Scenario scenario, Set<Strategy> explained) {
        var text = new StringBuilder();
        Set<Strategy> used = EnumSet.noneOf(Strategy.class);
        if (scenario.strategy() instanceof Assignment.Same same) {
            used.add(same.strategy());
        } else if (scenario.strategy() instanceof Assignment.ByReason byReason) {
            var pairs = new ArrayList<String>();
            for (var entry : byReason.strategies().entrySet()) {
                pairs.add(entry.getValue() + " for " + Prose.quote(entry.getKey()));
                used.add(entry.getValue());
            }
            text.append("The strategy follows the event’s reason: ")
                    .append(Prose.list(pairs))
                    .append(". ");
        } else {
            text.append("Each event has the strategy that the table of events gives it. ");
            for (IntercurrentEvent event :
                    Objects.requireNonNullElse(content.trial().events(), List.<IntercurrentEvent>of())) {
                if (event.strategy() != null) {
                    used.add(event.strategy());
                }
            }
        }
        for (Strategy strategy : used) {
            // ECR's sentence has the scenario's own weight.
            boolean explain = explained.add(strategy) || strategy == Strategy.ECR;
            String meaning = content.isGrowth() ? GrowthWords.strategy(content) : strategy(strategy, scenario);
            text.append(explain ? meaning : (content.isGrowth() ? "As the model says" : strategy) + ", as above.")
                    .append(' ');
        }
        used.remove(Strategy.MAR);
        if (!used.isEmpty()) {
            text.append(gaps(scenario.gaps())).append(' ');
        }
        if (scenario.delta() != null) {
            text.append(delta(content, scenario.delta()));
        }
        return text.toString().strip();
    }

    private static String references(Arms arms) {
        var pairs = new ArrayList<String>();
        boolean common = true;
        for (int arm = 0; arm < arms.count(); arm++) {
            common &= arms.reference()[arm] == 0;
            if (!arms.isReference(arm)) {
                pairs.add(arms.levels().get(arms.reference()[arm]) + " for "
                        + arms.levels().get(arm));
            }
        }
        return "The reference arm is " + (common ? arms.levels().get(0) : Prose.list(pairs))
                + "; a strategy that borrows from it leaves its own subjects missing at random.";
    }

    private static String strategy(Strategy strategy, Scenario scenario) {
        return switch (strategy) {
            case MAR ->
                "Missing at random (MAR): subjects go on like those in their own arm who had the same covariates and"
                        + " outcomes and stayed.";
            case J2R ->
                "Jump to reference (J2R): from the event on, a subject’s mean is the reference arm’s, so any effect of"
                        + " treatment is lost at once.";
            case CR ->
                "Copy reference (CR): a subject is imputed as if always in the reference arm, so an earlier effect of"
                        + " treatment lasts only through the correlation between visits.";
            case CIR ->
                "Copy increments in reference (CIR): a subject keeps the effect of treatment reached before the event,"
                        + " and their mean then changes as the reference arm’s does.";
            case LMCF ->
                "Last mean carried forward (LMCF): in every arm, a subject’s mean stays at its value at the last visit"
                        + " before the event.";
            case ECR ->
                "Extended copy reference (ECR): a subject’s mean at every visit is a mixture that gives weight "
                        + Numbers.exact(Objects.requireNonNull(scenario.phi()))
                        + " to the reference arm and the rest to their own. A weight of 0 is MAR, and 1 is copy reference.";
            case MCR ->
                "Modified copy reference (MCR): from the event on, the arm’s effect at a visit, given the earlier"
                        + " visits, is removed only where it has the sign of the effect at the last visit. Unlike copy"
                        + " reference, this cannot favour the arm.";
        };
    }

    private static String gaps(Scenario.Gaps gaps) {
        return switch (gaps) {
            case MAR -> "Gaps before the event are missing at random.";
            case STRATEGY -> "Gaps before the event are imputed under the strategy too, given every observed visit.";
        };
    }

    private static String delta(Content content, Delta delta) {
        String amount = Prose.numbers(delta.amount())
                + content.deltaUnit()
                + (delta.amount().size() > 1 ? " (by visit, in order)" : "");
        String values = " is added to the imputed values"
                + (content.hasArms() ? " in " + Prose.list(Objects.requireNonNull(delta.arms())) : "");
        if (delta.lag() != null) {
            return "A cumulative delta" + values + " from the event on: the running sum of " + amount
                    + " times the weights " + Prose.numbers(delta.lag()) + ", which count visits from the event.";
        }
        String when = switch (delta.visits()) {
            case ALL -> " at every visit from the event on";
            case FIRST -> " at the first visit that the event affects";
        };
        String kind = switch (delta.kind()) {
            case UNCONDITIONAL -> ", after imputation, so that it does not carry over to later visits.";
            case CONDITIONAL -> ", visit by visit, so that it carries over to the imputation of later visits.";
        };
        return "A delta of " + amount + values + when + kind;
    }
}
