package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Climbs a restricted likelihood over the first few variances, none of which may fall below its bound. */
final class RestrictedSearch {
    private static final int MOST_STEPS = 200;
    private static final int MOST_HALVINGS = 40;

    /** Of the fall in deviance that a step promises. Its root is the distance left, in standard errors. */
    private static final double CONVERGED = 1e-14;

    /** Below this the deviance's rounding error could hide a real fall, so a step is taken on trust. */
    private static final double NEARLY_CONVERGED = 1e-6;

    private final Strata strata;
    private final int count;
    private final double[] bounds;

    RestrictedSearch(Strata strata, int count, double[] bounds) {
        this.strata = strata;
        this.count = count;
        this.bounds = bounds;
    }

    /** The highest of the maxima above these starts: with few subjects and many gaps there can be more than one. */
    Optional<RestrictedLikelihood> highest(double[]... starts) {
        Optional<RestrictedLikelihood> best = Optional.empty();
        for (double[] start : starts) {
            Optional<RestrictedLikelihood> found =
                    RestrictedLikelihood.at(strata, start).flatMap(this::climb);
            if (found.isPresent()
                    && (best.isEmpty() || found.get().deviance() < best.get().deviance() - NEARLY_CONVERGED)) {
                best = found;
            }
        }
        return best;
    }

    /** Fisher's scoring, which is sure from afar, and then Newton's method. Empty if it finds no maximum. */
    private Optional<RestrictedLikelihood> climb(RestrictedLikelihood start) {
        RestrictedLikelihood at = start;
        double before = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < MOST_STEPS; steps++) {
            RestrictedLikelihood.Derivatives slope = at.new Derivatives(count);
            Optional<double[]> step = step(at, slope.score, slope.expected);
            if (step.isEmpty()) {
                return Optional.empty();
            }
            double promised = Matrices.dot(slope.score, step.get(), count);
            boolean isRounding = promised < NEARLY_CONVERGED && promised >= before;
            if (promised < CONVERGED || isRounding) {
                return Optional.of(at);
            }
            Optional<double[]> newton = promised < 1 ? step(at, slope.score, slope.observed()) : Optional.empty();
            Optional<RestrictedLikelihood> next = descend(at, newton.orElse(step.get()), promised < NEARLY_CONVERGED);
            if (next.isEmpty()) {
                return Optional.empty();
            }
            at = next.get();
            before = promised;
        }
        return Optional.empty();
    }

    /** inverse(information) score, holding each variance that is on its bound and would otherwise cross it. */
    private Optional<double[]> step(RestrictedLikelihood at, double[] score, double[][] information) {
        var free = new ArrayList<Integer>();
        for (int i = 0; i < count; i++) {
            if (at.variances()[i] > bounds[i] || score[i] > 0) {
                free.add(i);
            }
        }
        while (true) {
            Optional<double[]> step = solve(information, score, free);
            if (step.isEmpty() || !free.removeIf(i -> at.variances()[i] == bounds[i] && step.get()[i] < 0)) {
                return step;
            }
        }
    }

    private Optional<double[]> solve(double[][] information, double[] score, List<Integer> free) {
        int size = free.size();
        double[][] block = Matrices.triangle(size);
        var solution = new double[size];
        for (int i = 0; i < size; i++) {
            double[] row = information[free.get(i)];
            Arrays.setAll(block[i], j -> row[free.get(j)]);
            solution[i] = score[free.get(i)];
        }
        var factor = new Cholesky(size);
        if (!factor.factor(block, size)) {
            return Optional.empty();
        }
        factor.solve(solution, size);
        var step = new double[count];
        for (int i = 0; i < size; i++) {
            step[free.get(i)] = solution[i];
        }
        return Optional.of(step);
    }

    /** Goes along the step as far as the first bound, and then half as far until the deviance falls. */
    private Optional<RestrictedLikelihood> descend(RestrictedLikelihood from, double[] step, boolean onTrust) {
        var reach = new double[count];
        double length = 1;
        for (int i = 0; i < count; i++) {
            reach[i] = step[i] < 0 ? (bounds[i] - from.variances()[i]) / step[i] : Double.POSITIVE_INFINITY;
            length = Math.min(length, reach[i]);
        }
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            double[] variances = from.variances().clone();
            for (int i = 0; i < count; i++) {
                variances[i] = length == reach[i] ? bounds[i] : Math.max(bounds[i], variances[i] + length * step[i]);
            }
            Optional<RestrictedLikelihood> next = RestrictedLikelihood.at(strata, variances);
            if (next.isPresent() && next.get().deviance() <= from.deviance() + (onTrust ? NEARLY_CONVERGED : 0)) {
                return next;
            }
            length /= 2;
        }
        return Optional.empty();
    }
}
