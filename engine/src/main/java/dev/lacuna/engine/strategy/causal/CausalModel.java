package dev.lacuna.engine.strategy.causal;

import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.NumberForm;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.plan.VisitTimes;
import dev.lacuna.engine.strategy.ImputationStrategy;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * With s the last visit before the event, mu_j = reference_j + k_0 k_1^(t_j - t_s) (own_s - reference_s) after it
 * (White, Joseph and Best 2020). k_0 is the share of the effect that is maintained, and k_1 its decay in a unit of time.
 */
public final class CausalModel implements ImputationStrategy {
    static final Key<Double> MAINTAINED = Key.of(
            "maintained", NumberForm.fromTo(0, 1), "The causal model's share of the effect that outlasts the event.");
    static final Key<Double> DECAY =
            Key.of("decay", NumberForm.fromTo(0, 1), "The share of that which is left after each unit of time.");

    private static final String NAME = "CAUSAL";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(MAINTAINED, DECAY);
    }

    @Override
    public Assumption resolve(Claims keys, Trial trial, VisitTimes visitTimes) {
        if (!keys.states(MAINTAINED)) {
            keys.refuse(ScenarioKeys.NAME, "CAUSAL needs maintained, from 0 to 1.");
        }
        double maintained = keys.get(MAINTAINED, 0.0);
        double decay = keys.get(DECAY, 1.0);
        List<Double> times = decay < 1 || (keys.states(DECAY) && visitTimes.areStated())
                ? visitTimes.claim()
                : Collections.nCopies(trial.visitCount(), 0.0);
        var shares = new double[times.size()][times.size()];
        for (int event = 1; event < shares.length; event++) {
            for (int j = event; j < shares.length; j++) {
                shares[event][j] = maintained * FastMath.pow(decay, times.get(j) - times.get(event - 1));
            }
        }
        String fading = decay < 1
                ? " That is multiplied by " + Numbers.exact(decay)
                        + " for each unit of time since the last visit before the event, the visits being at "
                        + Prose.numbers(times) + "."
                : "";
        return new Fading(
                shares,
                "The causal model: after the event, a subject’s mean is the reference arm’s plus "
                        + Numbers.exact(maintained) + " of the effect of treatment reached before it." + fading
                        + " To keep none is jump to reference, and to keep all is copy increments.");
    }

    /** @param shares of the effect that was reached, by the event's visit and then by visit */
    private record Fading(double[][] shares, String describe) implements Assumption {
        @Override
        public String name() {
            return NAME;
        }

        @Override
        public void mean(Course course, int event, double[] mean) {
            double gained = event == 0 ? 0 : course.own[event - 1] - course.reference[event - 1];
            for (int j = 0; j < mean.length; j++) {
                mean[j] = j < event ? course.own[j] : course.reference[j] + shares[event][j] * gained;
            }
        }

        @Override
        public int firstVisitAsReference(int event, int visits) {
            return event;
        }

        @Override
        public boolean carriesForward(int visit, int event) {
            return visit == event - 1 && event < shares.length && shares[event][event] > 0;
        }

        @Override
        public boolean hasSettings() {
            return true;
        }
    }
}
