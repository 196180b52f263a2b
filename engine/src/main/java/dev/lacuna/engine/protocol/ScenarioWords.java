package dev.lacuna.engine.protocol;

import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.results.Description;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Arms;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

/** What each scenario assumes about outcomes that were not seen. */
final class ScenarioWords {
    private ScenarioWords() {}

    /** What all scenarios share: when a strategy starts, and which arm it borrows from. */
    static String events(Protocol protocol) {
        String start = protocol.trial().events() == null
                ? "A scenario applies from a subject’s event, which here is dropout: the first visit after their last observed outcome."
                : "A scenario applies from a subject’s intercurrent event, as the table of events gives it; of several, the earliest that is not MAR decides. A dropout with no event is missing at random. Outcomes observed after an event that is not MAR are left out of the imputation model’s fit, but are conditioned on and analysed as observed.";
        String scale =
                protocol.model().scale() == ModelScale.LATENT ? " Strategies and deltas act on the latent scale." : "";
        return start + " " + references(protocol.trial().arms()) + scale;
    }

    /** A strategy is explained where it is first used. */
    static List<Description.Entry> of(Protocol protocol, Optional<ImputationModel.OwnAssumption> own) {
        var entries = new ArrayList<Description.Entry>();
        var explained = new HashSet<String>();
        for (Rule rule : protocol.rules()) {
            var sentences = new ArrayList<String>();
            assignment(rule.scenario().stated().strategy()).ifPresent(sentences::add);
            boolean departs = false;
            for (Assumption assumption : rule.scenario().named()) {
                if (explained.add(assumption.name()) || assumption.hasSettings()) {
                    sentences.add(own.isPresent() ? own.get().meaning() : assumption.describe());
                } else {
                    sentences.add((own.isPresent() ? "As the model says" : assumption.name()) + ", as above.");
                }
                departs |= !assumption.isIgnorable();
            }
            if (departs) {
                sentences.add(gaps(rule.gaps()));
            }
            rule.shift()
                    .ifPresent(shift -> sentences.add(shift.describe(
                            protocol.model().scale(), !protocol.trial().arms().isNone())));
            entries.add(new Description.Entry(rule.name(), String.join(" ", sentences)));
        }
        return List.copyOf(entries);
    }

    private static Optional<String> assignment(Assignment assignment) {
        if (assignment instanceof Assignment.ByReason byReason) {
            var pairs = new ArrayList<String>();
            byReason.strategies().forEach((reason, strategy) -> pairs.add(strategy + " for " + Prose.quote(reason)));
            return Optional.of("The strategy follows the event’s reason: " + Prose.list(pairs) + ".");
        }
        return assignment instanceof Assignment.PerSubject
                ? Optional.of("Each event has the strategy that the table of events gives it.")
                : Optional.empty();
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

    private static String gaps(ScenarioKeys.Gaps gaps) {
        return switch (gaps) {
            case MAR -> "Gaps before the event are missing at random.";
            case STRATEGY -> "Gaps before the event are imputed under the strategy too, given every observed visit.";
        };
    }
}
