package dev.lacuna.io.equivariance;

import static dev.lacuna.io.equivariance.Closeness.EXACT;
import static dev.lacuna.io.equivariance.Closeness.MONTE_CARLO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.io.equivariance.Choice.Estimand;
import dev.lacuna.io.equivariance.Recording.Threshold;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Writing a trial or its plan in another way changes the estimates only as it should, in every component. They agree
 * exactly where nothing is random or the random numbers play the same part, and otherwise within Monte Carlo error.
 */
class EquivarianceTest {
    private static final Recording NEGATED = Recording.inUnits(0, -1);
    private static final Recording RESCALED = Recording.inUnits(-700.3, 0.1);
    private static final Recording RESORTED = Recording.withArms("Placebo", "Low", "High");
    private static final Map<String, List<Estimate>> PLAIN = new HashMap<>();

    static List<Choice> choices() {
        return Choice.all();
    }

    static List<Choice> covering() {
        return Choice.covering();
    }

    static List<Choice> inOtherUnits() {
        return choices().stream()
                .filter(choice -> choice.hasOnePathInAnyUnits() || covering().contains(choice))
                .toList();
    }

    static List<Choice> ofResponses() {
        return choices().stream()
                .filter(choice -> choice.estimand() == Estimand.RESPONSE)
                .toList();
    }

    @Test
    void everyComponentIsTried() {
        assertThat(covering()).map(Choice::family).containsAll(names(Components.ALL.families()));
        assertThat(covering()).map(Choice::method).containsAll(names(Components.ALL.methods()));
        assertThat(covering()).map(Choice::analysis).containsAll(names(Components.ALL.analyses()));
        assertThat(plain(choices().get(0), EXACT))
                .map(Estimate::scenario)
                .containsAll(names(Components.ALL.strategies()));
    }

    @ParameterizedTest
    @MethodSource("inOtherUnits")
    void shiftingAndRescalingTheOutcome(Choice choice) {
        assertThat(departures(choice, RESCALED, choice.hasOnePathInAnyUnits() ? EXACT : MONTE_CARLO))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("covering")
    void negatingTheOutcomeOrReversingItsCategories(Choice choice) {
        assertThat(departures(choice, NEGATED, choice.isRandom() ? MONTE_CARLO : EXACT))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("choices")
    void renamingArmsSoThatOnlyTheReferenceSortsElsewhere(Choice choice) {
        assertThat(departures(choice, Recording.withArms("Vehicle", "Dose 1", "Dose 2"), EXACT))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("covering")
    void renamingArmsSoThatTheDosesChangePlaces(Choice choice) {
        assertThat(departures(choice, RESORTED, choice.isRandom() ? MONTE_CARLO : EXACT))
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("ofResponses")
    void writingTheThresholdInAnotherWay(Choice choice) {
        List<Threshold> ways = choice.isCategorical()
                ? List.of(Threshold.HALF_A_STEP_BEYOND, Threshold.LEVELS)
                : List.of(Threshold.HALF_A_STEP_BEYOND, Threshold.PERCENT_OF, Threshold.PERCENT_CHANGE);
        for (Threshold way : ways) {
            assertThat(departures(choice, Recording.with(way), EXACT))
                    .as("%s", way)
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bayes, ancova, 0.1",
        "bayes, proportion, 0.1",
        "bayes, logistic, 1000",
        "conditional-mean, ancova, -0.1"
    })
    void aTippingPointFollowsTheUnits(String method, String analysis, double unit) {
        var choice = new Choice("normal", method, analysis);
        double[] plain = tippingDeltas(choice, Recording.PLAIN);
        assertThat(plain).isNotEmpty();
        assertThat(tippingDeltas(choice, Recording.inUnits(-700.3, unit))).containsExactly(plain, within(1e-4));
    }

    /** With those of the boundaries, in the plain units and sorted, since a boundary is reversed with the outcome. */
    private static double[] tippingDeltas(Choice choice, Recording recording) {
        String plan = choice.plan(recording, EXACT) + "tippingPoints: [{scenario: MAR, visit: 3, grid: 2}]";
        return choice.run(plan, recording).tippingPoints().stream()
                .flatMap(point -> Stream.concat(
                        Stream.of(point.delta()), point.boundary().stream().map(TippingPoint.Boundary::delta)))
                .mapToDouble(delta -> delta / recording.unit())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    /** Each fault is planted in the second plan alone, as if the engine had made it. */
    @Test
    void plantedFaultsAreFound() {
        var means = new Choice("normal", "bayes", "ancova");
        var responses = new Choice("normal", "bayes", "proportion");
        var odds = new Choice("ordinal", "bayes", "proportional-odds");
        assertFound(means, RESCALED, EXACT, "covariates: BASE", "covariates: BASE, prior: {scale: 0.01}");
        assertFound(means, NEGATED, MONTE_CARLO, "amount: -", "amount: ");
        assertFound(means, RESORTED, MONTE_CARLO, "arms: Low", "arms: High");
        assertFound(means, NEGATED, MONTE_CARLO, "{strategy: J2R}", "{name: J2R, strategy: MAR}");
        assertFound(odds, NEGATED, MONTE_CARLO, "amount: -", "amount: ");
        assertFound(responses, Recording.with(Threshold.BOUND), EXACT, "response:", "round: false, response:");
    }

    private static void assertFound(
            Choice choice, Recording recording, Closeness closeness, String right, String wrong) {
        List<Estimate> found = choice.run(choice.plan(recording, closeness).replace(right, wrong), recording)
                .estimates();
        assertThat(departures(choice, recording, closeness, found)).as(wrong).isNotEmpty();
    }

    private static List<String> departures(Choice choice, Recording recording, Closeness closeness) {
        return departures(
                choice,
                recording,
                closeness,
                choice.run(choice.plan(recording, closeness), recording).estimates());
    }

    private static List<String> departures(
            Choice choice, Recording recording, Closeness closeness, List<Estimate> found) {
        var byName = new HashMap<String, Estimate>();
        for (Estimate estimate : found) {
            // Of two doses, the one that sorts later may be compared with the other.
            Estimate forwards = number(estimate.arm(), recording) < number(estimate.versus(), recording)
                    ? reversed(estimate)
                    : estimate;
            byName.put(name(forwards, recording), forwards);
        }
        assertThat(found).isNotEmpty().hasSameSizeAs(plain(choice, closeness));
        var departures = new ArrayList<String>();
        for (Estimate plain : plain(choice, closeness)) {
            String name = name(plain, Recording.PLAIN);
            Estimate expected = expected(plain, choice.estimand(), recording);
            Estimate actual = Objects.requireNonNull(byName.get(name), name);
            if (!closeness.holds(expected, actual)) {
                departures.add(String.format(
                        Locale.ROOT,
                        "%s: %.6f (SE %.6f), not %.6f (SE %.6f, MCSE %.4f)",
                        choice + ": " + name,
                        actual.estimate(),
                        actual.se(),
                        expected.estimate(),
                        expected.se(),
                        expected.mcse()));
            }
        }
        return departures;
    }

    /** A mean follows the units, odds of a later category follow their direction, and a response follows neither. */
    private static Estimate expected(Estimate plain, Estimand estimand, Recording recording) {
        double factor = switch (estimand) {
            case MEAN -> recording.unit();
            case CUMULATIVE_ODDS -> Math.signum(recording.unit());
            case RESPONSE -> 1;
        };
        double origin = estimand == Estimand.MEAN && plain.kind() == Estimate.Kind.MEAN ? recording.origin() : 0;
        return mapped(plain, origin, factor, plain.arm(), plain.versus());
    }

    private static Estimate reversed(Estimate contrast) {
        return mapped(contrast, 0, -1, contrast.versus(), contrast.arm());
    }

    private static Estimate mapped(Estimate from, double origin, double factor, String arm, String versus) {
        return new Estimate(
                from.scenario(),
                from.visit(),
                from.kind(),
                arm,
                versus,
                origin + factor * from.estimate(),
                Math.abs(factor) * from.se(),
                from.df(),
                origin + factor * (factor > 0 ? from.lower() : from.upper()),
                origin + factor * (factor > 0 ? from.upper() : from.lower()),
                from.p(),
                from.variance(),
                Math.abs(factor) * from.mcse(),
                from.fmi());
    }

    private static int number(String arm, Recording recording) {
        return arm == null ? -1 : recording.arms().indexOf(arm);
    }

    /** With the arms by their numbers. */
    private static String name(Estimate estimate, Recording recording) {
        return estimate.scenario() + ", visit " + estimate.visit() + ", " + estimate.kind() + " of arm "
                + number(estimate.arm(), recording)
                + (estimate.versus() == null ? "" : " against " + number(estimate.versus(), recording));
    }

    /** By its plan, so that it is run once. */
    private static List<Estimate> plain(Choice choice, Closeness closeness) {
        return PLAIN.computeIfAbsent(
                choice.plan(Recording.PLAIN, closeness),
                plan -> choice.run(plan, Recording.PLAIN).estimates());
    }

    private static List<String> names(List<? extends Component> components) {
        return components.stream().map(Component::name).toList();
    }
}
