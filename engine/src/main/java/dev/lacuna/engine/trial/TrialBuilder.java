package dev.lacuna.engine.trial;

import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.outcome.OutcomeGrid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a parallel trial from columns that follow the order of its subjects. It copies what it is given, and throws
 * {@link IllegalArgumentException} for a column that does not fit.
 */
public final class TrialBuilder {
    private final List<String> subjects;
    private final List<String> visits;
    /** The place in the caller's columns of each subject, sorted by id. */
    private final int[] order;

    private final List<Covariate> covariates = new ArrayList<>();
    private @Nullable Arms arms;
    private @Nullable OutcomeGrid outcome;

    /** @param visits in time order */
    public TrialBuilder(List<String> subjects, List<String> visits) {
        require(Set.copyOf(subjects).size() == subjects.size(), "A subject is listed twice.");
        require(Set.copyOf(visits).size() == visits.size(), "A visit is listed twice.");
        order = IntStream.range(0, subjects.size())
                .boxed()
                .sorted(Comparator.comparing(subjects::get))
                .mapToInt(Integer::intValue)
                .toArray();
        this.subjects = Arrays.stream(order).mapToObj(subjects::get).toList();
        this.visits = List.copyOf(visits);
    }

    /** @param reference the arm that every other is compared with */
    public TrialBuilder arms(String name, List<String> ofSubject, String reference) {
        var levels = new ArrayList<>(new TreeSet<>(ofSubject));
        require(levels.remove(reference), "No subject is in the reference arm " + reference + ".");
        levels.add(0, reference);
        arms = new Arms(name, levels, codes(name, ofSubject, levels), new int[levels.size()]);
        return this;
    }

    /** @param values by subject, then visit; NaN where missing */
    public TrialBuilder outcome(String name, double[][] values) {
        requireOneEach(name, values.length);
        for (double[] subject : values) {
            require(
                    subject.length == visits.size() && Arrays.stream(subject).noneMatch(Double::isInfinite),
                    name + " needs a finite number, or NaN, at each visit.");
        }
        outcome = new Measured(
                name, Arrays.stream(order).mapToObj(i -> values[i].clone()).toArray(double[][]::new));
        return this;
    }

    public TrialBuilder covariate(String name, double[] values) {
        requireOneEach(name, values.length);
        require(Arrays.stream(values).allMatch(Double::isFinite), name + " needs a finite number for each subject.");
        return add(new Covariate.Numeric(
                name, Arrays.stream(order).mapToDouble(i -> values[i]).toArray()));
    }

    /** Its baseline is the first level in Unicode order. */
    public TrialBuilder factor(String name, List<String> ofSubject) {
        List<String> levels = List.copyOf(new TreeSet<>(ofSubject));
        return add(new Covariate.Factor(name, levels, codes(name, ofSubject, levels)));
    }

    public Trial build() {
        if (arms == null || outcome == null) {
            throw new IllegalStateException("A trial needs its arms and its outcome.");
        }
        return new Trial(subjects, visits, arms, outcome, covariates);
    }

    private TrialBuilder add(Covariate covariate) {
        require(
                covariates.stream().noneMatch(other -> other.name().equals(covariate.name())),
                covariate.name() + " is given twice.");
        covariates.add(covariate);
        return this;
    }

    private int[] codes(String name, List<String> ofSubject, List<String> levels) {
        requireOneEach(name, ofSubject.size());
        return Arrays.stream(order).map(i -> levels.indexOf(ofSubject.get(i))).toArray();
    }

    private void requireOneEach(String name, int length) {
        require(!name.isEmpty(), "A column needs a name.");
        require(length == order.length, name + " has " + length + " values for " + order.length + " subjects.");
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
