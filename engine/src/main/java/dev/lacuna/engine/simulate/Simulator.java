package dev.lacuna.engine.simulate;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;

/** Draws subjects from a population. Safe to share. */
public final class Simulator {
    private final Population population;
    private final int visits;
    private final Cholesky scale;
    private final Cholesky covariance;
    private final @Nullable Cholesky factors;
    private final double meanSize;

    /**
     * All that is random about a subject. It does not depend on the arm.
     *
     * @param covariates in the population's order
     * @param noise by visit, the departure from the subject's means, with what their factors add
     * @param leaves by visit, a uniform that decides whether they leave before it
     * @param misses by visit, a uniform that decides whether they miss it
     */
    private record Chance(
            double[] covariates, double[] noise, GrowthFactors factors, double[] leaves, double[] misses) {}

    public Simulator(Population population) {
        this.population = population;
        Variation variation = population.variation();
        visits = population.visits();
        scale = factored(variation.scale());
        covariance = factored(variation.covariance());
        factors =
                variation.growth() == null ? null : factored(variation.growth().covariance());
        meanSize = variation.meanSize();
    }

    private static Cholesky factored(double[][] matrix) {
        var factor = new Cholesky(matrix.length);
        if (!factor.factor(matrix, matrix.length)) {
            throw new IllegalArgumentException("A covariance is not positive definite");
        }
        return factor;
    }

    /** A trial as it is observed, with the arms as near to their allocation as whole subjects allow. */
    public List<Subject> trial(int subjects, Rng rng) {
        var trial = new ArrayList<Subject>();
        for (int arm : randomise(subjects, rng)) {
            trial.add(subject(arm, chance(rng), false));
        }
        return trial;
    }

    /**
     * Subjects with their true outcomes at every visit. Each is in every arm, as often as its allocation, so that
     * chance cancels from a comparison of arms.
     */
    public List<Subject> complete(int subjects, Rng rng) {
        var all = new ArrayList<Subject>();
        int unit =
                population.arms().stream().mapToInt(Population.Arm::allocation).reduce(0, ArithmeticUtils::gcd);
        for (int i = 0; i < subjects; i++) {
            Chance chance = chance(rng);
            for (int arm = 0; arm < population.arms().size(); arm++) {
                all.addAll(Collections.nCopies(
                        population.arms().get(arm).allocation() / unit, subject(arm, chance, true)));
            }
        }
        return all;
    }

    /** Each subject's arm. The list is shuffled as it is filled: each newcomer swaps with a place at random. */
    private int[] randomise(int subjects, Rng rng) {
        long whole =
                population.arms().stream().mapToLong(Population.Arm::allocation).sum();
        var arms = new int[subjects];
        long share = 0;
        int filled = 0;
        for (int arm = 0; arm < population.arms().size(); arm++) {
            share += population.arms().get(arm).allocation();
            while (filled < subjects * share / whole) {
                int other = rng.below(filled + 1);
                arms[filled] = arms[other];
                arms[other] = arm;
                filled++;
            }
        }
        return arms;
    }

    private Chance chance(Rng rng) {
        Variation variation = population.variation();
        double[] covariates = draws(
                population.covariates().size(),
                k -> population.covariates().get(k).draw(rng));
        double[] noise = normal(scale, visits, rng);
        // As in Variation: spread is 1 / sqrt(d), and size is W.
        double spread =
                Double.isInfinite(variation.df()) ? 1 : Math.sqrt(variation.df() / rng.chiSquare(variation.df()));
        double size = spread * Math.abs(rng.normal());
        Matrices.scale(noise, spread, visits);
        Matrices.addScaled(noise, size - meanSize, variation.skewness(), visits);
        GrowthFactors own = drawFactors(rng);
        if (variation.growth() != null) {
            Matrices.shift(noise, own.intercept(), visits);
            Matrices.addScaled(noise, own.slope(), variation.growth().loadings(), visits);
        }
        return new Chance(covariates, noise, own, draws(visits, j -> rng.uniform()), draws(visits, j -> rng.uniform()));
    }

    private GrowthFactors drawFactors(Rng rng) {
        if (factors == null) {
            return GrowthFactors.NONE;
        }
        double[] interceptAndSlope = normal(factors, 2, rng);
        return new GrowthFactors(interceptAndSlope[0], interceptAndSlope[1]);
    }

    /** L z, for the covariance L L' and standard normals z. */
    private static double[] normal(Cholesky covariance, int size, Rng rng) {
        double[] z = draws(size, k -> rng.normal());
        return draws(size, k -> Matrices.dot(covariance.row(k), z, k + 1));
    }

    private static double[] draws(int count, IntToDoubleFunction draw) {
        var values = new double[count];
        Arrays.setAll(values, draw);
        return values;
    }

    private Subject subject(int index, Chance chance, boolean complete) {
        Population.Arm arm = population.arms().get(index);
        double[] means = arm.means().clone();
        for (int k = 0; k < chance.covariates.length; k++) {
            for (int j = 0; j < visits; j++) {
                means[j] += population.covariates().get(k).effect(chance.covariates[k], j);
            }
        }
        double[] outcomes = recorded(means, chance, new double[visits]);
        int event = attend(arm.dropout(), means, chance, outcomes);
        if (complete) {
            double[] reference = population.arms().get(arm.reference()).means();
            double[] benefit = draws(visits, j -> arm.means()[j] - reference[j]);
            outcomes = recorded(means, chance, arm.after().shifts(event, means, benefit, covariance));
        }
        return new Subject(index, chance.covariates, outcomes);
    }

    private double[] recorded(double[] means, Chance chance, double[] shifts) {
        return draws(visits, j -> population.recording().of(means[j] + shifts[j] + chance.noise[j]));
    }

    /**
     * Blanks the outcomes that are missed, and returns how many visits come before the event. Nobody leaves straight
     * after a gap, which would misdate the event and make it depend on an unseen value.
     */
    private int attend(Dropout dropout, double[] means, Chance chance, double[] outcomes) {
        GrowthFactors growth = factors == null
                ? GrowthFactors.NONE
                : chance.factors.plus(
                        GrowthFactors.ofCurve(means).minus(GrowthFactors.ofCurve(population.controlMeans())));
        for (int j = 0; j < visits; j++) {
            double last = j == 0 ? dropout.centre() : outcomes[j - 1];
            if (!Double.isNaN(last) && chance.leaves[j] < dropout.hazard(j, last, outcomes[j], growth)) {
                Arrays.fill(outcomes, j, visits, Double.NaN);
                return j;
            }
            if (j < visits - 1 && chance.misses[j] < population.gaps()) {
                outcomes[j] = Double.NaN;
            }
        }
        return visits;
    }
}
