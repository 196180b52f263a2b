package dev.lacuna.io.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.family.crossover.SimplerAnalysis;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.intake.IntakeCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A key is read whatever the plan's components, and is then a fault if none of them claims it. */
class UnclaimedKeysTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model: {loadings: free}                                | model.loadings does not apply to model.family: normal. It belongs to latent-growth.
            inference: {method: likelihood, burnIn: 5}             | inference.burnIn does not apply to inference.method: likelihood. It belongs to bayes.
            inference: {method: likelihood, imputations: 5}        | inference.imputations does not apply to inference.method: likelihood with model.family: normal.
            inference: {sampler: joint}                            | inference.sampler: joint does not apply to model.family: normal.
            inference: {method: mcem}                              | inference.method: mcem does not apply to model.family: normal.
            analysis: {model: ancova, response: {atMost: 1}}       | analysis.response does not apply to analysis.model: ancova. It belongs to proportion and logistic.
            scenarios: [{strategy: CR, phi: 0.5}]                  | Scenario "CR": phi belongs to ECR only.
            model: {prior: {scale: {halfT: 1}}}                    | model.prior.scale.halfT does not apply to model.family: normal.
            model: {family: t, prior: {scale: {halfT: 0}}}         | model.prior.scale.halfT must be above 0.
            model: {prior: {precision: {standardised: -1}}}        | model.prior.precision.standardised must be above 0.
            inference: {thin: 0}                                   | inference.thin must be at least 1.
            scenarios: [{delta: {amount: 1, arms: Other}}]         | Scenario "MAR": delta.arms names Other, but the arms are Placebo, Drug.
            """)
    void theFaultHasItsLine(String keys, String message) {
        assertThat(new Example().plan("\n" + keys).fault())
                .isEqualTo(Fault.of(message).inFile("plan.yaml").atRow(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model: {family: ordnal, categories: [1, 2]}               | model.family
            inference: {method: conditional-man, resampling: bootstrap} | inference.method
            analysis: {model: mmrn, commonCovariates: [BASE]}         | analysis.model
            """)
    void aMisspeltComponentIsNotBlamedOnItsKeys(String keys, String chooser) {
        assertThat(new Example().plan("\n" + keys).fault().message()).startsWith(chooser);
    }

    @Test
    void aDefaultThatAsksForNothingIsNoFault() {
        Intake intake = new Example()
                .plan("analysis: {response: {atMost: 12}, lsMeans: counterfactual, comparators: []}")
                .read();
        assertThat(intake.plan().settings().keys()).doesNotContain(AnalysisKeys.LS_MEANS, SimplerAnalysis.KEY);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            inference: {method: conditional-mean, seed: 7}                   | inference.seed has no effect
            inference: {method: likelihood, seed: 1}                         | inference.seed has no effect
            inference: {method: likelihood};scenarios: [{gaps: strategy}]    | gaps has no effect
            """)
    void aToleratedKeyThatDoesNothingIsWarnedOfOnceHoweverTheRunIsStored(String keys, String words) {
        Intake intake = new Example().plan(keys.replace(';', '\n')).read();
        Intake stored = IntakeCodec.decode(IntakeCodec.encode(intake));
        assertThat(intake.warnings()).singleElement().asString().contains(words);
        assertThat(stored.warnings()).isEqualTo(intake.warnings());
        assertThat(stored.study().warnings()).isEmpty();
    }

    @Test
    void oneThatDoesSomethingIsNot() {
        String keys =
                "inference: {method: conditional-mean, resampling: bootstrap, seed: 7}\nscenarios: [{strategy: CR, gaps: strategy}]";
        assertThat(new Example().plan(keys).read().warnings()).isEmpty();
    }
}
