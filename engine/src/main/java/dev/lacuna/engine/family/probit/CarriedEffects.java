package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Warns where a strategy carries to later visits an effect that the data do not bound. With no responder in an arm at one
 * visit, the arm's latent mean there is as low as the prior lets it be, and CR, CIR and LMCF pass that on.
 */
final class CarriedEffects {
    private CarriedEffects() {}

    static List<String> warnings(Probit model, List<Rule> rules) {
        Trial trial = model.trial();
        var check = new ProbitCheck(model);
        var warnings = new ArrayList<String>();
        for (Rule rule : rules) {
            List<String> visits = IntStream.range(0, model.visits())
                    .filter(j -> carriesUnboundedEffect(rule, j, trial, check))
                    .mapToObj(trial.visits()::get)
                    .toList();
            if (!visits.isEmpty()) {
                warnings.add("Scenario " + Prose.quote(rule.name()) + " carries forward the latent means of "
                        + (visits.size() == 1 ? "visit " : "visits ") + Prose.list(visits)
                        + ", which the data do not bound. So its results at every later visit rest on the prior, and may even favour the treatment."
                        + " Compare values of model.prior.precision, leave that visit out, or use J2R.");
            }
        }
        return warnings;
    }

    private static boolean carriesUnboundedEffect(Rule rule, int visit, Trial trial, ProbitCheck check) {
        int[] carrying = Arrays.stream(trial.everyone())
                .filter(i -> rule.departsFromMar(i) && rule.assumption(i).carriesForward(visit, rule.event(i)))
                .filter(i -> IntStream.range(rule.event(i), trial.visitCount())
                        .anyMatch(j -> !trial.outcome().isObserved(i, j)))
                .toArray();
        if (carrying.length == 0 || !check.leavesMeansUnbounded(visit)) {
            return false;
        }
        var arms = new BitSet();
        for (int i : carrying) {
            arms.set(trial.arms().ofSubject()[i]);
            arms.set(trial.arms().reference()[trial.arms().ofSubject()[i]]);
        }
        // A strategy that borrows from the reference takes only the arms' difference, in which the covariates cancel.
        return Arrays.stream(carrying).anyMatch(i -> rule.assumption(i).needsOneOrigin())
                || check.leavesArmsUnbounded(visit, arms);
    }
}
