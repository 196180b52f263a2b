package dev.lacuna.engine.analysis.mmrm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lacuna.engine.Trials;
import dev.lacuna.engine.family.probit.ProbitKeys;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.Delta;
import dev.lacuna.engine.plan.DfRule;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MmrmTest {
    private static final Trial INCOMPLETE = Trials.simulate(1, 90, 3, 2, 0.2, 0.05);

    private static PlanBuilder plan() {
        return Plan.builder()
                .covariates(List.of("BASE", "SEX"))
                .imputations(40)
                .set(AnalysisKeys.MODEL, "mmrm")
                .set(Mmrm.COMMON_COVARIATES, List.of("BASE"));
    }

    /** The closed form against Newton's method on the general restricted likelihood, which is held to R's mmrm. */
    @ParameterizedTest
    @CsvSource({"60, 4, 3, COUNTERFACTUAL", "16, 5, 2, EQUAL", "30, 1, 2, COUNTERFACTUAL"})
    void completeDataGiveTheRemlFit(int subjects, int visits, int arms, Weighting weighting) {
        Trial trial = Trials.simulate(2, subjects, visits, arms, 0, 0);
        List<Estimate> expected = Trials.run(
                        Plan.builder()
                                .covariates(List.of("SEX"))
                                .commonCovariates(List.of("BASE"))
                                .method(Inference.Method.LIKELIHOOD)
                                .set(InferenceKeys.DF, DfRule.SATTERTHWAITE)
                                .set(AnalysisKeys.LS_MEANS, weighting),
                        trial)
                .estimates();
        List<Estimate> found =
                Trials.run(plan().set(AnalysisKeys.LS_MEANS, weighting), trial).estimates();
        assertThat(found).hasSize(visits * (2 * arms - 1)).zipSatisfy(expected, (ours, reml) -> {
            assertThat(ours.estimate()).isCloseTo(reml.estimate(), within(1e-5));
            assertThat(ours.se()).isCloseTo(reml.se(), within(1e-5));
            // With nothing imputed, Barnard and Rubin's df are c (c + 1) / (c + 3).
            assertThat(ours.df()).isCloseTo(reml.df() * (reml.df() + 1) / (reml.df() + 3), within(1e-3));
        });
    }

    @Test
    void withEveryCovariateByVisitItIsTheAncova() {
        Results ancova = Trials.run(plan().unset(AnalysisKeys.MODEL).unset(Mmrm.COMMON_COVARIATES), INCOMPLETE);
        Results mmrm = Trials.run(plan().unset(Mmrm.COMMON_COVARIATES), INCOMPLETE);
        assertThat(mmrm.estimates()).isEqualTo(ancova.estimates());
        assertThat(mmrm.description().terms().toString())
                .contains("(MMRM) of Y")
                .doesNotContain("analysis of covariance");
    }

    @Test
    void aTippingPointShiftsEveryVisitAndGivesAlphaAsAPlainDelta() {
        PlanBuilder tipping = plan().set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("MAR", "V3", Optional.of(2))));
        double delta = Trials.run(tipping, INCOMPLETE).tippingPoints().get(0).delta();
        Results shifted = Trials.run(
                plan().scenario(Scenario.of("shifted", Strategy.MAR).withDelta(Delta.of(delta))), INCOMPLETE);
        assertThat(Trials.difference(shifted, "shifted", "V3").p()).isCloseTo(0.05, within(1e-8));
    }

    @Test
    void theResamplingMethodsAgreeWithBayes() {
        Estimate bayes = Trials.difference(Trials.run(plan().imputations(2000), INCOMPLETE), "MAR", "V3");
        Estimate jackknife = Trials.difference(
                Trials.run(
                        plan().unset(InferenceKeys.IMPUTATIONS).method(Inference.Method.CONDITIONAL_MEAN), INCOMPLETE),
                "MAR",
                "V3");
        Estimate bootstrap = Trials.difference(
                Trials.run(plan().imputations(2000).method(Inference.Method.BOOTSTRAP_ML), INCOMPLETE), "MAR", "V3");
        for (Estimate other : List.of(jackknife, bootstrap)) {
            assertThat(other.estimate()).isCloseTo(bayes.estimate(), within(bayes.se() / 8));
            assertThat(other.se()).isCloseTo(bayes.se(), withinPercentage(12));
        }
    }

    @Test
    void whatItCannotDoIsRefusedByName() {
        assertThat(Trials.faults(plan().set(AnalysisKeys.COVARIATES, List.of("base")), INCOMPLETE))
                .singleElement()
                .asString()
                .contains("both have BASE");
        assertThat(Trials.faults(plan().set(AnalysisKeys.MODEL, "ancova"), INCOMPLETE))
                .containsExactly(
                        "analysis.commonCovariates does not apply to analysis.model: ancova. It belongs to mmrm.");
        assertThat(Trials.faults(
                        plan().family(ModelSpec.Family.BINARY).set(ProbitKeys.RESPONSE, Trials.atMost(8)), INCOMPLETE))
                .containsExactly("analysis.model: mmrm does not apply to model.family: binary.");
        assertThat(Trials.faults(plan().covariates(List.of()), Trials.simulate(1, 7, 5, 2, 0, 0)))
                .singleElement()
                .asString()
                .contains("MMRM", "needs 8");
        PlanBuilder jackknife = plan().unset(InferenceKeys.IMPUTATIONS)
                .method(Inference.Method.CONDITIONAL_MEAN)
                .set(PlanKeys.TIPPING_POINTS, List.of(new Tipping("MAR", "V3", Optional.empty())));
        assertThat(Trials.faults(jackknife, INCOMPLETE))
                .containsExactly(
                        "A search for the tipping point of analysis.model: mmrm with analysis.commonCovariates does not apply to inference.method: conditional-mean.");
    }

    @Test
    void aVisitThatIsTheCommonCovariateHasNoFitWhateverTheRounding() {
        for (int seed = 0; seed < 12; seed++) {
            Trial trial = Trials.simulate(seed, 60, 3, 2, 0, 0);
            for (int i = 0; i < trial.subjectCount(); i++) {
                trial.grid().values()[i][0] = Trials.base(trial)[i];
            }

            assertThatThrownBy(() -> Trials.run(plan().covariates(List.of()), trial))
                    .hasMessageContainingAll("singular", "baseline");
        }
    }

    @Test
    void theJackknifeSaysThatItLacksOneSubject() {
        PlanBuilder jackknife = plan().covariates(List.of())
                .set(ModelKeys.COVARIANCE, List.of(Covariance.CS))
                .unset(InferenceKeys.IMPUTATIONS)
                .method(Inference.Method.CONDITIONAL_MEAN);

        assertThatThrownBy(() -> Trials.run(jackknife, Trials.simulate(1, 8, 5, 2, 0, 0)))
                .hasMessageContainingAll("Without subject", "needs 8 different");
    }
}
