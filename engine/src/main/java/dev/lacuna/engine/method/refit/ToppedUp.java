package dev.lacuna.engine.method.refit;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.Term;
import dev.lacuna.engine.method.Resamples;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Samples that lack a small level, with one subject of that level put back. In a regression, a level's only subject is
 * fitted exactly and moves no other coefficient, so this is the plain sample without the level's column. Stratifying by
 * the factor would also keep each level, but leaves a stratum of n with only (n - 1) / n of its variance.
 *
 * <p>A subject is put back only if that raises the rank of the model or the analysis, which covers crossed factors, rare
 * flags and levels that have no outcome at some visit. A negative attempt, -1 - a, is attempt a topped up.
 */
final class ToppedUp implements Resamples {
    private final Resamples plain;
    private final Trial fitted;
    private final List<FittedRows> regressions;
    private final long seed;

    /**
     * @param held the sum over the subjects put back of (1 + those whose imputations then rest on them) squared: about
     *     how many subjects' worth of variance the sample does not show
     */
    record Sample(int[] members, double held) {}

    /** @param regressions the model's, and then any analysis's */
    ToppedUp(Resamples plain, Trial fitted, List<FittedRows> regressions, long seed) {
        this.plain = plain;
        this.fitted = fitted;
        this.regressions = regressions;
        this.seed = seed;
    }

    /** From an attempt to the same one topped up, and back. */
    static int mark(int attempt) {
        return -1 - attempt;
    }

    @Override
    public int[] members(int draw, int attempt) {
        return attempt >= 0
                ? plain.members(draw, attempt)
                : topUp(draw, mark(attempt)).orElseThrow().members;
    }

    /** Empty if the sample lacks nothing, or if it lacks a comparison of the arms, which one subject must not decide. */
    Optional<Sample> topUp(int draw, int attempt) {
        int[] members = plain.members(draw, attempt);
        var sample = new BitSet();
        Arrays.stream(members).forEach(sample::set);
        if (!hasEveryArm(sample)) {
            return Optional.empty();
        }
        int[] others = shuffledOthers(sample, Rng.of(seed, Rng.Purpose.BOOTSTRAP, ((long) mark(attempt) << 32) + draw));
        double held = 0;
        for (FittedRows regression : regressions) {
            var free = new NullSpace(regression, sample);
            if (confoundsArms(regression.design(), free)) {
                return Optional.empty();
            }
            held += putBack(others, free, sample);
        }
        int[] whole = IntStream.concat(
                        Arrays.stream(members), Arrays.stream(others).filter(sample::get))
                .toArray();
        return whole.length == members.length ? Optional.empty() : Optional.of(new Sample(whole, held));
    }

    /** Returns what it adds to {@link Sample#held}. */
    private double putBack(int[] others, NullSpace free, BitSet sample) {
        var waiting = new ArrayList<>(Arrays.stream(fitted.everyone())
                .filter(free::cannotImpute)
                .boxed()
                .toList());
        double held = 0;
        for (int k = 0; k < others.length && !free.isEmpty(); k++) {
            if (free.narrow(others[k])) {
                sample.set(others[k]);
                waiting.remove(Integer.valueOf(others[k]));
                int before = waiting.size();
                waiting.removeIf(subject -> !free.cannotImpute(subject));
                double resting = 1.0 + before - waiting.size();
                held += resting * resting;
            }
        }
        return held;
    }

    private int[] shuffledOthers(BitSet sample, Rng rng) {
        int[] others =
                Arrays.stream(fitted.everyone()).filter(i -> !sample.get(i)).toArray();
        for (int k = others.length - 1; k > 0; k--) {
            int with = rng.below(k + 1);
            int subject = others[k];
            others[k] = others[with];
            others[with] = subject;
        }
        return others;
    }

    /** With an outcome at every visit. */
    private boolean hasEveryArm(BitSet sample) {
        var seen = new BitSet();
        int visits = fitted.visitCount();
        for (int i = sample.nextSetBit(0); i >= 0; i = sample.nextSetBit(i + 1)) {
            for (int visit = 0; visit < visits; visit++) {
                if (fitted.grid().isObserved(i, visit)) {
                    seen.set(fitted.arms().ofSubject()[i] * visits + visit);
                }
            }
        }
        return seen.cardinality() == fitted.arms().count() * visits;
    }

    /** Where a covariate's effect differs by arm, an arm's own coefficient is only that of one level. */
    private static boolean confoundsArms(Design design, NullSpace free) {
        List<Term> terms = design.terms();
        return terms.stream().noneMatch(term -> term.dependsOnArm() && term.dependsOnSubject())
                && IntStream.range(0, terms.size()).anyMatch(k -> terms.get(k).dependsOnArm() && free.moves(k));
    }

    @Override
    public boolean canReplace() {
        return plain.canReplace();
    }

    @Override
    public String describe(int draw) {
        return plain.describe(draw);
    }
}
