package dev.lacuna.engine.strategy.causal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.ScenarioKeys;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.VisitTimes;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CausalModelTest {
    private static final Trial TRIAL = Trials.simulate(1, 60, 4, 2, 0.15, 0.05);

    private static Scenario causal(String name, double maintained, double decay) {
        return new Scenario(Settings.NONE
                .with(ScenarioKeys.NAME, name)
                .with(ScenarioKeys.STRATEGY, new Assignment.Same("CAUSAL"))
                .with(CausalModel.MAINTAINED, maintained)
                .with(CausalModel.DECAY, decay));
    }

    private static Trial labelled(String... visits) {
        return new Trial(TRIAL.subjects(), List.of(visits), TRIAL.arms(), TRIAL.outcome(), TRIAL.covariates());
    }

    @Test
    void itsEndsAreJumpToReferenceAndCopyIncrements() {
        Results results = Trials.run(
                Trials.plan()
                        .imputations(10)
                        .set(ModelKeys.COVARIANCE_BY_ARM, true)
                        .scenario(Scenario.of("J2R", Strategy.J2R))
                        .scenario(Scenario.of("CIR", Strategy.CIR))
                        .scenario(causal("none", 0, 1))
                        .scenario(causal("gone", 1, 0))
                        .scenario(causal("all", 1, 1)),
                TRIAL);
        assertThat(Stream.of("none", "gone", "all")
                        .map(name -> Trials.difference(results, name, "V4").estimate()))
                .containsExactlyElementsOf(Stream.of("J2R", "J2R", "CIR")
                        .map(name -> Trials.difference(results, name, "V4").estimate())
                        .toList());
    }

    @Test
    void theEffectFadesWithTimeAndNotWithTheVisitsRank() {
        var keys = new Claims(causal("c", 0.8, 0.5).settings(), Edition.CURRENT, "", new ArrayList<>());
        Trial trial = labelled("1 week", "2 weeks", "3 weeks", "6 weeks");
        var course = new Course(trial.grid(), 1, null, null, null);
        Arrays.setAll(course.reference, j -> j);
        Arrays.setAll(course.own, j -> j + 5.0 * j);
        var mean = new double[4];
        new CausalModel()
                .resolve(keys, trial, new VisitTimes(keys, trial.visits()))
                .mean(course, 2, mean);
        assertThat(mean).containsExactly(new double[] {0, 6, 2 + 4.0 / 2, 3 + 4.0 / 16}, within(1e-12));
    }

    @Test
    void timesAreStatedWhereTheLabelsMixUnits() {
        Trial trial = labelled("Day 14", "Week 4", "Week 8", "Month 3");
        assertThat(Trials.faults(Trials.plan().scenario(causal("c", 1, 1)), trial))
                .isEmpty();
        PlanBuilder plan = Trials.plan().scenario(causal("c", 1, 0.9));
        assertThat(Trials.faults(plan, trial)).singleElement().asString().contains("do not give their times");
        assertThat(Trials.faults(plan.set(VisitTimes.KEY, List.of(2.0, 4.0, 4.0, 13.0)), trial))
                .singleElement()
                .asString()
                .contains("4 rising numbers");
        assertThat(Trials.faults(plan.set(VisitTimes.KEY, List.of(2.0, 4.0, 8.0, 13.0)), trial))
                .isEmpty();
        assertThat(Trials.faults(Trials.plan().set(VisitTimes.KEY, List.of(2.0, 4.0, 8.0, 13.0)), trial))
                .singleElement()
                .asString()
                .contains("model.times does not apply");
    }
}
