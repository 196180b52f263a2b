package dev.lacuna.engine.strategy.ecr;

import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.plan.VisitTimes;
import dev.lacuna.engine.strategy.ImputationStrategy;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.trial.Trial;
import java.util.List;

/** mu_j = phi reference_j + (1 - phi) own_j at every visit (Lu 2014, as Tang 2016 gives it). */
public final class ExtendedCopyReference implements ImputationStrategy {
    private static final String NAME = "ECR";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(ScenarioKeys.PHI);
    }

    @Override
    public Assumption resolve(Claims keys, Trial trial, VisitTimes times) {
        if (!keys.states(ScenarioKeys.PHI)) {
            keys.refuse(ScenarioKeys.NAME, "ECR needs phi, from 0 to 1.");
        }
        return new Mixture(keys.get(ScenarioKeys.PHI, 0.0));
    }

    private record Mixture(double phi) implements Assumption {
        @Override
        public String name() {
            return NAME;
        }

        @Override
        public void mean(Course course, int event, double[] mean) {
            for (int j = 0; j < mean.length; j++) {
                mean[j] = phi * course.reference[j] + (1 - phi) * course.own[j];
            }
        }

        @Override
        public int firstVisitAsReference(int event, int visits) {
            return 0;
        }

        @Override
        public boolean needsOneCovariance() {
            return true;
        }

        @Override
        public boolean carriesForward(int visit, int event) {
            return phi > 0 && visit < event;
        }

        @Override
        public String describe() {
            return "Extended copy reference (ECR): a subject’s mean at every visit is a mixture that gives weight "
                    + Numbers.exact(phi)
                    + " to the reference arm and the rest to their own. A weight of 0 is MAR, and 1 is copy reference.";
        }

        @Override
        public boolean hasSettings() {
            return true;
        }
    }
}
