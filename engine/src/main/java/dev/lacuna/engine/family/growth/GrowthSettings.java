package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.NumberForm;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The settings of the latent growth family.
 *
 * @param times of the visits
 * @param prior empty for the default, which follows the data's units
 */
public record GrowthSettings(Loadings loadings, Hazard dropout, List<Double> times, Optional<StatedGrowthPrior> prior) {
    public static final Key<Loadings> LOADINGS = Key.of(
            "model.loadings",
            Forms.choice(Loadings.values()),
            "Latent growth: the slope's loadings after the second visit.");

    public static final Key<Hazard> DROPOUT = Key.of(
            "model.dropout", Forms.choice(Hazard.values()), "Latent growth: what the hazard of leaving depends on.");

    public static final Key<List<Double>> TIMES =
            Key.of("model.times", NumberForm.ANY.list(), "Latent growth: the time of each visit.");

    /** The slope factor's loadings after the second visit. */
    public enum Loadings {
        FREE,
        LINEAR
    }

    /** What the hazard of leaving depends on. */
    public enum Hazard {
        /** The previous outcome and both factors. */
        INFORMATIVE(4),
        /** The previous outcome alone. */
        IGNORABLE(2),
        /** There is no model for it. */
        NONE(0);

        /** How many coefficients it has, the constant among them. */
        final int terms;

        Hazard(int terms) {
            this.terms = terms;
        }
    }

    static GrowthSettings claim(Claims keys, Trial trial) {
        boolean anyoneLeaves = IntStream.range(0, trial.subjectCount())
                .map(trial.outcome()::visitsBeforeDropout)
                .anyMatch(seen -> seen > 0 && seen < trial.visitCount());
        Loadings loadings = keys.get(LOADINGS, Loadings.FREE);
        var settings = new GrowthSettings(
                loadings,
                keys.get(DROPOUT, anyoneLeaves ? Hazard.INFORMATIVE : Hazard.NONE),
                keys.get(TIMES, usualTimes(trial.visits(), loadings)),
                keys.find(StatedGrowthPrior.KEY));
        if (trial.visitCount() < 3) {
            keys.refuse(ModelKeys.FAMILY, "A growth curve needs at least 3 visits.");
        } else if (!settings.hasTimesOf(trial)) {
            keys.refuse(
                    TIMES,
                    "model.times must give each of the " + trial.visitCount() + " visits a time, in increasing order.");
        }
        return settings;
    }

    /**
     * The number in each label, if all have the same unit. Free loadings use times only to centre a weak prior, so
     * there the order will do.
     */
    private static List<Double> usualTimes(List<String> visits, Loadings loadings) {
        Pattern number = Pattern.compile("\\D*?(-?\\d+(?:\\.\\d+)?)\\D*");
        List<Double> numbers = visits.stream()
                .map(number::matcher)
                .filter(Matcher::matches)
                .map(matcher -> Double.valueOf(matcher.group(1)))
                .toList();
        long units = visits.stream()
                .map(visit -> visit.replaceAll("[-.\\d\\s]", ""))
                .distinct()
                .count();
        if (units == 1 && areTimes(numbers, visits.size())) {
            return numbers;
        }
        return loadings == Loadings.LINEAR
                ? List.of()
                : IntStream.range(0, visits.size()).mapToObj(t -> (double) t).toList();
    }

    private static boolean areTimes(List<Double> times, int visits) {
        return times.size() == visits
                && IntStream.range(1, visits)
                        .allMatch(t -> times.get(t) > times.get(t - 1) && Double.isFinite(times.get(t) - times.get(0)));
    }

    boolean hasTimesOf(Trial trial) {
        return trial.visitCount() >= 3 && areTimes(times, trial.visitCount());
    }

    /** The times, scaled to be 0 and 1 at the first two visits. */
    double[] scores() {
        return times.stream()
                .mapToDouble(time -> (time - times.get(0)) / (times.get(1) - times.get(0)))
                .toArray();
    }
}
