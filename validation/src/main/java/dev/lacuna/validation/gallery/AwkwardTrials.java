package dev.lacuna.validation.gallery;

import java.util.List;
import org.apache.commons.math3.distribution.NormalDistribution;

/** The gallery's trials. Their plans take the defaults, but for fewer imputations and shorter chains. */
final class AwkwardTrials {
    private static final String PARALLEL =
            "data: {subject: ID, visit: VISIT, arm: ARM, reference: Placebo, outcome: Y}\n";
    private static final String CROSSOVER =
            "data: {subject: ID, period: PERIOD, arm: ARM, reference: Placebo, outcome: Y";
    private static final String SHORT_CHAIN = "inference: {imputations: 50, chains: 1, iterations: 250}\n";

    private static final String ONE_TO_THREE = """
            subjects: 120
            visits: [Week 4, Week 8]
            arms:
              Placebo: {means: 0}
              Drug: {means: [-2, -4], allocation: 3}
            outcome: {sd: 5, correlation: 0.6}
            dropout: {rate: 0.2, previous: 0.05}
            """;

    static final List<AwkwardTrial> ALL = List.of(
            twelveSubjects(),
            twelveInACrossover(),
            unequalVariances(),
            statedVariances(),
            rareResponses(),
            wholeNumbers(),
            smallSites(),
            correlatedReadings());

    private AwkwardTrials() {}

    private static double phi(double z) {
        return new NormalDistribution(null, 0, 1).cumulativeProbability(z);
    }

    private static AwkwardTrial twelveSubjects() {
        return new AwkwardTrial(
                "12 subjects",
                "Six in each arm, with a baseline covariate and three visits. Bayesian imputation and an ANCOVA.",
                """
                subjects: 12
                visits: [Week 4, Week 8, Week 12]
                arms:
                  Placebo: {means: 0}
                  Drug: {means: [-3, -5, -6]}
                covariates:
                  BASE: {mean: 20, sd: 4, effect: 0.5}
                outcome: {sd: 4, correlation: {ar1: 0.6}}
                dropout: {rate: 0.08, previous: 0.1}
                """,
                PARALLEL + "model: {covariates: [BASE]}\n" + SHORT_CHAIN,
                -6);
    }

    private static AwkwardTrial twelveInACrossover() {
        return new AwkwardTrial(
                "12 subjects in a crossover",
                "Two periods and two sequences. One subject in ten leaves after the first period.",
                """
                subjects: 12
                crossover:
                  treatments: {Placebo: 60, Drug: 56}
                  periods: {1: 0, 2: -1}
                  sequences: [[Placebo, Drug], [Drug, Placebo]]
                  subjectSd: 7
                outcome: {sd: 3}
                dropout: {rate: 0.1}
                """,
                CROSSOVER + "}\nmodel: {family: crossover}\n",
                -4);
    }

    private static AwkwardTrial unequalVariances() {
        return new AwkwardTrial(
                        "1:3 with unequal variances",
                        "30 on placebo and 90 on the drug. Placebo's outcomes are doubled, so its SD is twice the drug's."
                                + " The plan does not say so, and its ANCOVA pools the variances. The warning that"
                                + " counts is that the arms' variances differ.",
                        ONE_TO_THREE,
                        PARALLEL + SHORT_CHAIN,
                        -4)
                .withPlaceboScale(2)
                .excusedBy("unequal variances, which this plan pools");
    }

    private static AwkwardTrial statedVariances() {
        return new AwkwardTrial(
                        "1:3 with a covariance for each arm",
                        "The same trials, with a plan that allows for their variances.",
                        ONE_TO_THREE,
                        PARALLEL + "model: {covarianceByArm: true}\ninference: {method: likelihood}\n",
                        -4)
                .withPlaceboScale(2);
    }

    private static AwkwardTrial rareResponses() {
        return new AwkwardTrial(
                        "Rare responses",
                        "A binary outcome in 160 subjects. At the last visit 7% respond on placebo and 16% on the drug."
                                + " The warning that counts is that an arm has too few responders at that visit.",
                        """
                        subjects: 160
                        visits: [Week 4, Week 8]
                        arms:
                          Placebo: {means: [-1.7, -1.5]}
                          Drug: {means: [-1.4, -1]}
                        outcome: {cutpoints: [0], correlation: 0.5}
                        dropout: {rate: 0.2, previous: -0.5}
                        """,
                        PARALLEL + "model: {family: binary, prior: {precision: {standardised: 0.5}}}\n"
                                + "inference: {imputations: 30, chains: 1, burnIn: 200, thin: 20, iterations: 600}\n",
                        phi(-1) - phi(-1.5))
                .excusedBy("Week 8 an arm has fewer than \\d+ observed responders");
    }

    private static AwkwardTrial wholeNumbers() {
        return new AwkwardTrial(
                "Whole-number scores",
                "A score in 400 subjects is imputed as normal, and a responder has 2 or less. Three in ten drop out.",
                """
                subjects: 400
                visits: [Week 4, Week 8]
                arms:
                  Placebo: {means: [3.8, 3.6]}
                  Drug: {means: [3.2, 2.6]}
                outcome: {sd: 1, correlation: 0.6, decimals: 0}
                dropout: {rate: 0.3, previous: 0.2}
                """,
                PARALLEL + "analysis: {response: {atMost: 2}}\n" + SHORT_CHAIN,
                phi(2.5 - 2.6) - phi(2.5 - 3.6));
    }

    private static AwkwardTrial smallSites() {
        return new AwkwardTrial(
                "Many small sites",
                "100 subjects in 16 sites, half of which expect fewer than three. The site is a covariate of the model"
                        + " and of the ANCOVA, and the imputations come from bootstrap samples.",
                """
                subjects: 100
                visits: [Week 4, Week 8]
                arms:
                  Placebo: {means: 0}
                  Drug: {means: [-2, -3]}
                covariates:
                  SITE:
                    levels: {A: 4, B: 4, C: 4, D: 4, E: 4, F: 4, G: 4, H: 4,
                             I: 1, J: 1, K: 1, L: 1, M: 1, N: 1, O: 1, P: 1}
                    effect: {B: 2, C: -3, E: 1, G: -1, J: 4, K: -4, N: 3, P: -2}
                outcome: {sd: 5, correlation: 0.6}
                dropout: {rate: 0.25, previous: 0.05}
                """,
                PARALLEL
                        + "model: {commonCovariates: [SITE]}\ninference: {method: approximate-bayes, imputations: 25}\n",
                -3);
    }

    private static AwkwardTrial correlatedReadings() {
        return new AwkwardTrial(
                "Correlated readings",
                "A two-period crossover of 24 subjects. The three readings of a period share half of their variance,"
                        + " and one reading in twenty is missed.",
                """
                subjects: 24
                crossover:
                  treatments: {Placebo: 140, Drug: 136}
                  periods: {1: 0, 2: -1}
                  measures: {Morning: 0, Noon: 2, Evening: 3}
                  sequences: [[Placebo, Drug], [Drug, Placebo]]
                  subjectSd: 8
                outcome:
                  sd: 5
                  correlation: [[1, 0.5, 0.5, 0, 0, 0], [0.5, 1, 0.5, 0, 0, 0], [0.5, 0.5, 1, 0, 0, 0],
                                [0, 0, 0, 1, 0.5, 0.5], [0, 0, 0, 0.5, 1, 0.5], [0, 0, 0, 0.5, 0.5, 1]]
                gaps: 0.05
                """,
                CROSSOVER + ", measure: TIME}\nmodel: {family: crossover}\n",
                -4);
    }
}
