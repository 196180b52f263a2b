package dev.lacuna.io.data;

import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.outcome.Slack;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;

/**
 * Finds the visits that only repeat values of other visits, as "End of Treatment" or "Worst on treatment" do. Scores on
 * a short scale often stay as they were, so a visit counts only if it agrees far more often than the others suggest.
 */
public final class RepeatedVisits {
    /** No more subjects than these, the first, are looked at. */
    private static final int MOST_SUBJECTS = 500;

    /** The agreement must be less likely than this by chance. */
    private static final double LEVEL = 1e-5;

    /** Where values agree by chance less often than this, a few subjects may have a value of their own. */
    private static final double RARE = 0.25;

    private static final double MOST_OF_THEIR_OWN = 0.2;

    /** Where a value is among the subject's others by chance more often than this, that shows nothing. */
    private static final double COMMON = 0.75;

    /** Of subjects, to show a rule that has no exception. */
    private static final int FEWEST_COPIES = 10;

    private final double[][] values;
    private final Slack slack;
    private final List<Integer> kept = new ArrayList<>();

    /** Of the subjects who have both values. */
    private record Agreement(int same, int subjects) {
        /** Laplace's estimate, which is never 0. */
        double rate() {
            return (same + 1.0) / (subjects + 2);
        }

        /** By the bound C(n, k) p^k on the binomial's upper tail. */
        boolean isBeyond(double chance) {
            int different = subjects - same;
            if (different > (chance < RARE ? MOST_OF_THEIR_OWN * subjects : 0)) {
                return false;
            }
            double logTail = same * StrictMath.log(chance);
            for (int k = 1; k <= different; k++) {
                logTail += StrictMath.log((double) (same + k) / k);
            }
            return logTail < StrictMath.log(LEVEL);
        }
    }

    private RepeatedVisits(double[][] all, int visits) {
        values = Arrays.copyOf(all, Math.min(all.length, MOST_SUBJECTS));
        slack = new Measured("", values).slack();
        for (int visit = 0; visit < visits; visit++) {
            kept.add(visit);
        }
    }

    /**
     * @param visits in time order, as far as that is known
     * @param values by subject, then visit; NaN where missing
     */
    public static List<String> among(List<String> visits, double[][] values) {
        var search = new RepeatedVisits(values, visits.size());
        var repeated = new ArrayList<>(visits);
        for (int visit : search.likeliestFirst(visits)) {
            if (search.repeats(visit)
                    || search.averagesOthers(visit)
                    || (VisitLabel.of(visits.get(visit)).hasNoFixedTime() && search.isAlwaysLastValue(visit))) {
                search.kept.remove(Integer.valueOf(visit));
            }
        }
        for (int visit : search.kept) {
            repeated.remove(visits.get(visit));
        }
        return repeated;
    }

    static void warnOf(Trial trial, ReadingNotes notes) {
        for (String visit : among(trial.visits(), trial.grid().values())) {
            notes.warn(
                    "The visit " + Words.quote(visit) + " repeats values that its subjects have at other visits, as a"
                            + " summary such as the last or the worst value does. A model takes them for new observations, and"
                            + " its covariance may be singular. Leave the visit out with data.visits.");
        }
    }

    /** Of two visits that agree, the summary is the one outside the series of labels, or the fuller, or the later. */
    private List<Integer> likeliestFirst(List<String> visits) {
        var labels = new ArrayList<VisitLabel>();
        for (String visit : visits) {
            labels.add(VisitLabel.of(visit));
        }
        var ranks = new int[visits.size()];
        for (int visit = 0; visit < ranks.length; visit++) {
            boolean isInSeries = false;
            for (VisitLabel other : labels) {
                isInSeries |= labels.get(visit).compare(other) != 0;
            }
            ranks[visit] = (isInSeries ? MOST_SUBJECTS : 0) - agreement(visit, List.of(visit)).subjects;
        }
        var order = new ArrayList<>(kept);
        Collections.reverse(order);
        order.sort(Comparator.comparingInt(visit -> ranks[visit]));
        return order;
    }

    private boolean repeats(int visit) {
        var others = new ArrayList<>(kept);
        others.remove(Integer.valueOf(visit));
        double ofStrangers = agreementOfStrangers(visit);
        double least = others.size() < 2 ? ofStrangers : 1;
        double most = ofStrangers;
        for (int k = 1; k < others.size(); k++) {
            Agreement successive = agreement(others.get(k), List.of(others.get(k - 1)));
            // Two that always agree may be a summary and its source.
            if (successive.same < successive.subjects) {
                least = Math.min(least, successive.rate());
                most = Math.max(most, successive.rate());
            }
        }
        double ofAny = 1 - StrictMath.pow(1 - Math.max(least, ofStrangers), others.size());
        if (ofAny < COMMON && agreement(visit, others).isBeyond(ofAny)) {
            return true;
        }
        for (int other : others) {
            if (agreement(visit, List.of(other)).isBeyond(most)) {
                return true;
            }
        }
        return false;
    }

    /** On a short scale that could be chance, so the label must say so too. */
    private boolean isAlwaysLastValue(int visit) {
        int subjects = 0;
        for (double[] subject : values) {
            double last = Double.NaN;
            for (int other : kept) {
                last = other == visit || Double.isNaN(subject[other]) ? last : subject[other];
            }
            double distance = Math.abs(subject[visit] - last);
            if (distance > slack.at(last)) {
                return false;
            }
            subjects += Double.isNaN(distance) ? 0 : 1;
        }
        return subjects >= FEWEST_COPIES;
    }

    /** Whether it is the mean of some successive visits. */
    private boolean averagesOthers(int visit) {
        var others = new ArrayList<>(kept);
        others.remove(Integer.valueOf(visit));
        for (int first = 0; first < others.size(); first++) {
            for (int end = first + 2; end <= others.size(); end++) {
                if (isAlwaysMean(visit, others.subList(first, end))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A subject whose score never changes shows nothing. */
    private boolean isAlwaysMean(int visit, List<Integer> run) {
        int subjects = 0;
        for (double[] subject : values) {
            double sum = 0;
            boolean changes = false;
            for (int k = 0; k < run.size(); k++) {
                sum += subject[run.get(k)];
                changes |= subject[run.get(k)] != subject[run.get(0)];
            }
            double distance = Math.abs(subject[visit] - sum / run.size());
            if (distance > slack.at(subject[visit])) {
                return false;
            }
            subjects += changes && !Double.isNaN(distance) ? 1 : 0;
        }
        return subjects >= FEWEST_COPIES;
    }

    /** How often a subject's value at a visit is among theirs at some others. */
    private Agreement agreement(int visit, List<Integer> others) {
        int same = 0;
        int subjects = 0;
        for (double[] subject : values) {
            boolean hasBoth = false;
            boolean agrees = false;
            for (int k = 0; k < others.size(); k++) {
                double distance = Math.abs(subject[visit] - subject[others.get(k)]);
                hasBoth |= !Double.isNaN(distance);
                agrees |= distance <= slack.at(subject[visit]);
            }
            subjects += hasBoth ? 1 : 0;
            same += agrees ? 1 : 0;
        }
        return new Agreement(same, subjects);
    }

    /** The chance that two of a visit's values, drawn with replacement, are the same. */
    private double agreementOfStrangers(int visit) {
        var counts = new HashMap<Double, Integer>();
        double seen = 0;
        double pairs = 0;
        for (double[] subject : values) {
            if (!Double.isNaN(subject[visit])) {
                int count = counts.getOrDefault(subject[visit], 0);
                counts.put(subject[visit], count + 1);
                pairs += 2 * count + 1;
                seen++;
            }
        }
        return seen == 0 ? 1 : pairs / (seen * seen);
    }
}
