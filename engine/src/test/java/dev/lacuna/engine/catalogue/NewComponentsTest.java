package dev.lacuna.engine.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.impute.Assumption;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.Assignment;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.VisitTimes;
import dev.lacuna.engine.protocol.Resolution;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.strategy.ImputationStrategy;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Components that the product does not have, each of a kind that it has none of, added to the list and nowhere else:
 * a strategy that needs the whole completed sample, and a family whose outcome is neither a grid nor normal.
 */
class NewComponentsTest {
    private static <T> List<T> with(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }

    private static final Components COMPONENTS = new Components(
            with(Components.ALL.families(), new PoissonCounts()),
            Components.ALL.methods(),
            with(Components.ALL.strategies(), new ReturnToBaseline()),
            with(Components.ALL.analyses(), new PoissonCounts.Rates()));

    private static Results run(PlanBuilder plan, Trial trial) {
        return LocalRun.inThisThread(new Study(Resolution.of(COMPONENTS, plan.build(), trial, Limits.DEFAULT)));
    }

    /** Moves the imputed values so that at each visit their mean is the subjects' mean baseline. */
    private static final class ReturnToBaseline implements ImputationStrategy {
        static final Key<String> BASELINE = Key.of("baseline", Forms.COVARIATE, "The column of baselines.");

        @Override
        public String name() {
            return "RTB";
        }

        @Override
        public List<Key<?>> keys() {
            return List.of(BASELINE);
        }

        @Override
        public Assumption resolve(Claims keys, Trial trial, VisitTimes times) {
            var baseline = (Covariate.Numeric)
                    trial.covariate(keys.get(BASELINE, "BASE")).orElseThrow();
            return new Recentring(Arrays.stream(baseline.values()).average().orElseThrow());
        }
    }

    private record Recentring(double baseline) implements Assumption {
        @Override
        public String name() {
            return "RTB";
        }

        @Override
        public void mean(Course course, int event, double[] mean) {
            System.arraycopy(course.own, 0, mean, 0, mean.length);
        }

        @Override
        public int firstVisitAsReference(int event, int visits) {
            return visits;
        }

        @Override
        public void revise(Rule rule, MissingCells sample, double[] cells) {
            for (int j = 0; j < sample.visitCount(); j++) {
                double mean = Arrays.stream(sample.atVisit(j))
                        .mapToDouble(cell -> cells[cell])
                        .average()
                        .orElse(0);
                for (int cell : sample.atVisit(j)) {
                    cells[cell] += baseline - mean;
                }
            }
        }

        @Override
        public String describe() {
            return "Back to baseline.";
        }
    }

    @Test
    void aStrategyBringsItsKeyItsRuleAndItsWords() {
        Trial trial = Trials.simulate(1, 80, 3, 2, 0.2, 0);
        Scenario scenario = Scenario.of("Return", new Assignment.Same("RTB")).with(ReturnToBaseline.BASELINE, "BASE");
        Results results = run(Plan.builder().scenario(scenario).imputations(10), trial);
        double baseline = Arrays.stream(Trials.base(trial)).average().orElseThrow();
        double overall = Arrays.stream(trial.grid().values())
                .mapToDouble(y -> Double.isNaN(y[2]) ? baseline : y[2])
                .average()
                .orElseThrow();
        double placebo = Trials.estimate(results, "Return", "V3", Estimate.Kind.MEAN, "Placebo")
                .estimate();
        double dose = Trials.estimate(results, "Return", "V3", Estimate.Kind.MEAN, "Dose 1")
                .estimate();
        assertThat((placebo + dose) / 2).isCloseTo(overall, within(1e-10));
        assertThat(results.description().scenarios().get(0).meaning()).startsWith("Back to baseline.");

        PlanBuilder stray =
                Plan.builder().scenario(Scenario.of("Jump", Strategy.J2R).with(ReturnToBaseline.BASELINE, "BASE"));
        assertThatThrownBy(() -> run(stray, trial))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refused -> assertThat(refused.faults())
                                .extracting(Fault::message)
                                .containsExactly("Scenario \"Jump\": baseline belongs to RTB only."));
    }

    /** Each arm has 20 subjects, of whom 5 were followed for half the time. Placebo has 70 events, and the dose 35. */
    @Test
    void aFamilyNeedsNeitherAGridNorANormalDistribution() {
        var counts = new int[40];
        var followed = new double[40];
        Arrays.setAll(followed, i -> i < 10 ? 0.5 : 1);
        Arrays.setAll(counts, i -> (int) ((i % 2 == 0 ? 4 : 2) * followed[i]));
        Trial arms = Trials.of(new double[40][1], 2);
        var trial = new Trial(
                arms.subjects(),
                List.of("all"),
                arms.arms(),
                new PoissonCounts.Counts("N", counts, followed),
                List.of());
        Results results = run(
                Plan.builder()
                        .set(ModelKeys.FAMILY, "poisson")
                        .imputations(4000)
                        .scenario(Scenario.of("MAR", Strategy.MAR))
                        .scenario(Scenario.of("J2R", Strategy.J2R)),
                trial);

        // The posterior mean rates are 4 and 2. Jumping, the dose's 2.5 missing years are at 4: (35 + 10) / 20.
        Estimate mar = Trials.difference(results, "MAR", "all");
        Estimate jump = Trials.difference(results, "J2R", "all");
        assertThat(mar.estimate()).isCloseTo(2 - 4, within(4 * mar.mcse()));
        assertThat(jump.estimate()).isCloseTo(2.25 - 4, within(4 * jump.mcse()));
        assertThat(results.description()
                        .scales()
                        .effect(Estimate.Kind.DIFFERENCE)
                        .name())
                .isEqualTo("difference in the rate of N");
    }
}
