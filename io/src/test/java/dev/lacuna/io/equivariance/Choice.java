package dev.lacuna.io.equivariance;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.method.InferenceMethod;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.io.Example;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.io.text.NumberText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** A family, a method and an analysis, with every strategy that they allow. */
record Choice(String family, String method, String analysis) {
    private static final MadeUpTrial TRIAL = new MadeUpTrial();

    /** What a family makes of the scores. */
    enum Shape {
        MEASURED(score -> score, 12),
        /** It has no strategies, and no table of events. */
        GROWTH(score -> score, 12),
        CROSSOVER(score -> score, 12),
        BINARY(score -> score <= 12 ? 1 : 2, 1),
        ORDINAL(score -> score <= 10 ? 1 : score <= 12 ? 2 : score <= 15 ? 3 : 4, 2);

        @SuppressWarnings("ImmutableEnumChecker") // Each is a pure function.
        private final DoubleUnaryOperator grade;

        private final int mostResponding;

        Shape(DoubleUnaryOperator grade, int mostResponding) {
            this.grade = grade;
            this.mostResponding = mostResponding;
        }
    }

    /** What an analysis estimates, and so how that follows the outcome. */
    enum Estimand {
        MEAN,
        RESPONSE,
        CUMULATIVE_ODDS
    }

    /**
     * Every family with every method that serves it. Its first method has every analysis that suits its outcome, and the
     * others the first of those. A component that the switches below do not know fails every test.
     */
    static List<Choice> all() {
        var choices = new ArrayList<Choice>();
        for (ModelFamily family : Components.ALL.families()) {
            for (InferenceMethod method : Components.ALL.methods()) {
                if (method.serves(family)) {
                    Components.ALL.analyses().stream()
                            .map(analysis -> new Choice(family.name(), method.name(), analysis.name()))
                            .filter(Choice::isSuited)
                            .limit(method.equals(Components.ALL.usualMethod(family)) ? Long.MAX_VALUE : 1)
                            .forEach(choices::add);
                }
            }
        }
        return choices;
    }

    /** For the longer runs: the first of each family and method, the first of each analysis, and all cumulative odds. */
    static List<Choice> covering() {
        var seen = new HashSet<String>();
        var choices = new ArrayList<Choice>();
        for (Choice choice : all()) {
            boolean isNew = seen.addAll(List.of(choice.family + " " + choice.method, choice.analysis));
            if (isNew || choice.estimand() == Estimand.CUMULATIVE_ODDS) {
                choices.add(choice);
            }
        }
        return choices;
    }

    Shape shape() {
        return switch (family) {
            case "normal", "t", "skew-normal", "skew-t" -> Shape.MEASURED;
            case "latent-growth" -> Shape.GROWTH;
            case "crossover" -> Shape.CROSSOVER;
            case "binary" -> Shape.BINARY;
            case "ordinal" -> Shape.ORDINAL;
            default -> throw new AssertionError("Say what outcome this family has: " + family);
        };
    }

    Estimand estimand() {
        return switch (analysis) {
            case "ancova", "mmrm" -> Estimand.MEAN;
            case "proportion", "logistic" -> Estimand.RESPONSE;
            case "proportional-odds" -> Estimand.CUMULATIVE_ODDS;
            default -> throw new AssertionError("Say what this analysis estimates: " + analysis);
        };
    }

    boolean isRandom() {
        return switch (method) {
            case "bayes", "approximate-bayes", "bootstrap-ml", "mcem" -> true;
            case "conditional-mean", "likelihood" -> false;
            default -> throw new AssertionError("Say whether this method is random: " + method);
        };
    }

    /** Whether its chain, from the same random numbers, takes the same path in any units. A growth chain starts elsewhere. */
    boolean hasOnePathInAnyUnits() {
        return shape() != Shape.GROWTH;
    }

    /** An exact comparison needs only a few. Otherwise they must be nearly independent, as their error assumes. */
    private String draws(Closeness closeness) {
        boolean few = closeness == Closeness.EXACT;
        int count = !few ? 60 : method.equals("bayes") ? 6 : 30;
        int thin = few ? 2 : shape() == Shape.GROWTH ? 60 : 10;
        String chain = ", chains: 1, burnIn: " + 10 * thin + ", thin: " + thin + ", iterations: " + count * thin;
        return (isRandom() ? ", imputations: " + count : "") + (method.equals("bayes") ? chain : "");
    }

    boolean isCategorical() {
        return shape() == Shape.BINARY || shape() == Shape.ORDINAL;
    }

    private boolean imputes() {
        return shape() != Shape.CROSSOVER && !method.equals("likelihood");
    }

    private boolean isSuited() {
        if (!imputes()) {
            return analysis.equals("ancova");
        }
        return estimand() != (isCategorical() ? Estimand.MEAN : Estimand.CUMULATIVE_ODDS);
    }

    List<String> strategies() {
        return Components.ALL.strategies().stream()
                .map(Component::name)
                .filter(name -> name.equals("MAR") || (imputes() && shape() != Shape.GROWTH))
                .filter(name -> !(name.equals("LMCF") && shape() == Shape.ORDINAL))
                .toList();
    }

    String plan(Recording recording, Closeness closeness) {
        boolean hasEvents = imputes() && shape() != Shape.GROWTH;
        String plan = "version: 1\ndata: {subject: ID, arm: ARM, outcome: Y, reference: "
                + recording.arms().get(0)
                + (shape() == Shape.CROSSOVER ? ", period: VISIT" : ", visit: VISIT")
                + (hasEvents ? ", events: {}" : "")
                + "}\ninference: {method: " + method + draws(closeness) + "}\nmodel: {family: " + family
                + (shape() == Shape.CROSSOVER ? "" : ", covariates: BASE")
                // The greater value, so that reversing the two reverses the model.
                + (shape() == Shape.BINARY ? ", response: {atLeast: " + recording.of(1.5) + "}" : "") + "}\n";
        return imputes() ? plan + analysis(recording) + scenarios(recording) : plan;
    }

    private String analysis(Recording recording) {
        String response =
                estimand() == Estimand.RESPONSE ? ", response: " + recording.upTo(shape().mostResponding) : "";
        return "analysis: {model: " + analysis + response + "}\n";
    }

    private String scenarios(Recording recording) {
        var scenarios = new ArrayList<String>();
        for (String strategy : strategies()) {
            scenarios.add("{strategy: " + strategy
                    + switch (strategy) {
                        case "ECR" -> ", phi: 0.5}";
                        case "CAUSAL" -> ", maintained: 0.8, decay: 0.5}";
                        default -> "}";
                    });
        }
        // A latent scale has a direction, but no units.
        double delta = isCategorical() ? 1.5 * Math.signum(recording.unit()) : 5 * recording.unit();
        scenarios.add("{name: Shifted, delta: {amount: " + NumberText.plain(delta) + ", arms: "
                + recording.arms().get(1) + "}}");
        return "scenarios: " + scenarios + "\n";
    }

    Results run(String plan, Recording recording) {
        String csv = shape() == Shape.CROSSOVER ? TRIAL.crossover(recording) : TRIAL.parallel(recording, shape().grade);
        Intake intake = Intake.read(
                Example.source("plan.yaml", plan),
                data -> new Uploads(
                        Example.source("trial.csv", csv),
                        data.events() == null ? null : Example.source("events.csv", TRIAL.events()),
                        null),
                Limits.DEFAULT);
        return LocalRun.inThisThread(intake.study());
    }

    @Override
    public String toString() {
        return family + ", " + method + ", " + analysis;
    }
}
