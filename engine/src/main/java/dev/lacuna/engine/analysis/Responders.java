package dev.lacuna.engine.analysis;

import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.outcome.Slack;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Says who responded in a completed data set. */
public final class Responders {
    /** A change of exactly the stated percentage must count, whatever decimal fractions do to it. */
    private static final double PERCENT_SLACK = 1e-9;

    /** In SDs of the outcome. Rounding to a finer step moves a proportion by less than 0.005. */
    private static final double NOTABLE_STEP = 0.025;

    /** Values on a bound are worth a warning if they are this many, and this share of all. */
    private static final int FEWEST_TIES = 5;

    private static final double NOTABLE_TIES = 0.03;

    public static final Scales SCALES = new Scales(
            List.of(new Scales.Effect(
                    Estimate.Kind.DIFFERENCE,
                    "difference in the proportion of responders",
                    "Differences in the proportion of responders",
                    false)),
            Optional.of(new Scales.Mean("Proportion of responders", "proportion of responders", "Response over time")));

    private final OutcomeGrid outcome;
    private final String meaning;

    /** By category; empty for a measured outcome. */
    private final boolean[] levels;

    /** By subject, in the outcome's own units. */
    private final double[] least;

    private final double[] most;
    /** The same for an imputed value, which is rounded first: its bounds are moved instead. */
    private final double[] leastImputed;

    private final double[] mostImputed;

    private Responders(Response response, String meaning, Trial trial, Optional<Steps> steps) {
        this.meaning = meaning;
        outcome = trial.grid();
        levels = new boolean[outcome.levels().size()];
        for (int k = 0; k < levels.length; k++) {
            levels[k] = response.levels()
                    .orElse(List.of())
                    .contains(outcome.levels().get(k));
        }
        least = bounds(response.percent(), response.atLeast(), -1, trial);
        most = bounds(response.percent(), response.atMost(), 1, trial);
        leastImputed = new double[least.length];
        mostImputed = new double[least.length];
        Slack slack = outcome.slack();
        for (int i = 0; i < least.length; i++) {
            least[i] -= slack.at(least[i]);
            most[i] += slack.at(most[i]);
            leastImputed[i] = steps.isPresent() ? steps.get().leastRoundedToAtLeast(i, least[i]) : least[i];
            mostImputed[i] = steps.isPresent() ? steps.get().mostRoundedToAtMost(i, most[i]) : most[i];
        }
    }

    /** Claims {@code analysis.response}. If it has a fault, one that everybody meets stands in. */
    public static Responders claim(Claims keys, ImputationModel model) {
        Trial trial = model.trial();
        int before = keys.faultCount();
        Optional<Response> response = model.claimResponse(keys);
        if (response.isEmpty()) {
            keys.refuse(AnalysisKeys.MODEL, "A responder analysis needs analysis.response, with atMost or atLeast.");
        } else if (trial.outcome() instanceof Measured) {
            check(keys, response.get(), trial);
        }
        if (model.scale() == ModelScale.LOG) {
            keys.refuse(ModelKeys.TRANSFORM, "A responder analysis cannot be combined with model.transform.");
        }
        boolean rounds = trial.outcome() instanceof Measured
                && keys.get(AnalysisKeys.ROUND)
                && trial.outcome().observedCount() < trial.subjectCount() * trial.visitCount();
        if (keys.faultCount() > before) {
            return new Responders(Response.ofAtLeast(Double.NEGATIVE_INFINITY), "", trial, Optional.empty());
        }
        // An imputed 2.3 stands for a score of 2, so without rounding it would miss a bound of 2 or less.
        Optional<Steps> steps = rounds ? Steps.of(trial) : Optional.empty();
        String meaning = keys.used(AnalysisKeys.RESPONSE).describe(model.outcomeName())
                + steps.map(found -> ", once imputed values are rounded to the observed steps of " + found.words())
                        .orElse("");
        var responders = new Responders(response.orElseThrow(), meaning, trial, steps);
        if (rounds) {
            responders.warningOfSteps(steps).ifPresent(keys::warnOfData);
        }
        return responders;
    }

    private Optional<String> warningOfSteps(Optional<Steps> steps) {
        int last = outcome.values()[0].length - 1;
        if (steps.isPresent() && steps.get().step() > NOTABLE_STEP * Math.sqrt(outcome.variance(last))) {
            return Optional.of(
                    "The observed values of " + outcome.name() + " come in steps of "
                            + steps.get().words()
                            + ", so imputed values were rounded to those before they met the response's bound. analysis.round: false turns that off.");
        }
        int onBound = observedOnBound();
        return onBound < Math.max(FEWEST_TIES, NOTABLE_TIES * outcome.observedCount())
                ? Optional.empty()
                : Optional.of(
                        onBound + " observed values of " + outcome.name()
                                + " are exactly on the response's bound. Imputed values fall on either side of it, and there are no steps to round them to, so the proportions may be biased."
                                + " Use model.family: binary; or, if the outcome is a score's change, make the baseline a covariate.");
    }

    private int observedOnBound() {
        Slack slack = outcome.slack();
        int count = 0;
        for (int i = 0; i < least.length; i++) {
            for (double value : outcome.values()[i]) {
                count += Math.min(Math.abs(value - least[i]), Math.abs(value - most[i])) <= 3 * slack.at(value) ? 1 : 0;
            }
        }
        return count;
    }

    private static void check(Claims keys, Response response, Trial trial) {
        if (!response.hasBound() || response.levels().isPresent()) {
            keys.refuse(AnalysisKeys.RESPONSE, "A responder analysis needs analysis.response, with atMost or atLeast.");
        } else if (response.atLeast() > response.atMost()) {
            keys.refuse(AnalysisKeys.RESPONSE, "analysis.response.atLeast is above atMost, so nobody could respond.");
        } else if (response.percent().isPresent()) {
            checkBaseline(keys, response.percent().get().baseline(), trial);
        }
    }

    private static void checkBaseline(Claims keys, String name, Trial trial) {
        if (keys.peek(ModelKeys.LOG_COVARIATES).orElse(List.of()).stream().anyMatch(name::equalsIgnoreCase)) {
            keys.refuse(
                    ModelKeys.LOG_COVARIATES,
                    "A percent change needs " + name + " as it is, so model.logCovariates cannot have it.");
            return;
        }
        if (!(trial.covariate(name).orElseThrow() instanceof Covariate.Numeric baseline)) {
            keys.refuse(Fault.of("A percent change needs a numeric baseline, which " + name + " is not.")
                    .inColumn(name));
            return;
        }
        for (int i = 0; i < trial.subjectCount(); i++) {
            if (!(baseline.values()[i] > 0)) {
                String id = trial.subjects().get(i);
                keys.refuse(Fault.of("Subject " + id + " has no percent change: " + name + " is not above 0.")
                        .inColumn(name)
                        .forSubject(id));
            }
        }
    }

    /** @param side -1 for a lower bound, and 1 for an upper */
    private static double[] bounds(Optional<Response.Percent> percent, double bound, int side, Trial trial) {
        var bounds = new double[trial.subjectCount()];
        if (Double.isInfinite(bound) || percent.isEmpty()) {
            Arrays.fill(bounds, bound);
        } else {
            double[] baseline = ((Covariate.Numeric)
                            trial.covariate(percent.get().baseline()).orElseThrow())
                    .values();
            double factor =
                    (bound + side * PERCENT_SLACK) / 100 + (percent.get().outcomeIsChange() ? 0 : 1);
            Arrays.setAll(bounds, i -> baseline[i] * factor);
        }
        return bounds;
    }

    /** Of an imputed value. */
    public boolean responds(int subject, double value) {
        return isResponse(value, leastImputed[subject], mostImputed[subject]);
    }

    /** False if the value is missing. */
    public boolean observedToRespond(int subject, int visit) {
        return outcome.isObserved(subject, visit)
                && isResponse(outcome.values()[subject][visit], least[subject], most[subject]);
    }

    private boolean isResponse(double value, double lower, double upper) {
        return levels.length > 0 ? levels[(int) value] : value >= lower && value <= upper;
    }

    /** To follow "a response is". */
    public String describe() {
        return meaning;
    }
}
