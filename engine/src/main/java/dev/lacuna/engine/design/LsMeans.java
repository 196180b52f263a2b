package dev.lacuna.engine.design;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.results.Estimate;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The rows of a design at which a linear predictor gives each arm's least-squares mean (Searle, Speed and Milliken
 * 1980): the average of the subjects' rows, had they all been in that arm.
 */
public final class LsMeans {
    private final Design design;
    private final int[] members;
    private final int visit;
    private final IntToDoubleFunction weightOf;
    private final double totalWeight;

    /** Centred. Its entries for the terms that depend on the arm are not used. */
    private final double[] average;

    /** Without products of factors, observed shares (proportional) give the average prediction (counterfactual). */
    public LsMeans(Design design, int[] members, int visit, Weighting weighting) {
        this(design, members, visit, weighting, subject -> 1);
    }

    /** The same with a weighted average over subjects. */
    public LsMeans(Design design, int[] members, int visit, Weighting weighting, IntToDoubleFunction weightOf) {
        this.weightOf = weightOf;
        totalWeight = Matrices.sum(Arrays.stream(members).mapToDouble(weightOf).toArray());
        this.design = design;
        this.members = members;
        this.visit = visit;
        average = new double[design.width()];
        for (int subject : members) {
            Matrices.addScaled(
                    average, weightOf.applyAsDouble(subject) / totalWeight, design.row(subject, visit), average.length);
        }
        average[0] = 1;
        if (weighting == Weighting.EQUAL) {
            weightLevelsEqually();
        }
    }

    /** An arm's row where these are all of the design's subjects, so that each other centred column averages just 0. */
    public static double[] atCentres(Design design, int[] everyone, int arm) {
        var lsMeans = new LsMeans(design, everyone, 0, Weighting.COUNTERFACTUAL);
        Arrays.fill(lsMeans.average, 1, design.width(), 0);
        return lsMeans.weights(new Contrast(Estimate.Kind.MEAN, arm, arm));
    }

    private void weightLevelsEqually() {
        for (int k = 0; k < average.length; k++) {
            int levels = design.terms().get(k).levels();
            if (levels > 0) {
                average[k] = 1.0 / levels - design.centres()[k];
            }
        }
    }

    /** The weights on the centred coefficients that give an arm's mean, or one arm's less another's. */
    public double[] weights(Contrast contrast) {
        double[] weights = contrast.isOfOneArm() ? average.clone() : new double[average.length];
        for (int k : design.termsOfArm()) {
            double less = contrast.isOfOneArm() ? design.centres()[k] : inArm(k, contrast.versus());
            weights[k] = inArm(k, contrast.arm()) - less;
        }
        return weights;
    }

    private double inArm(int k, int arm) {
        Term term = design.terms().get(k);
        if (!term.dependsOnSubject()) {
            return term.value(members[0], visit, arm);
        }
        double sum = 0;
        for (int subject : members) {
            sum += weightOf.applyAsDouble(subject) * term.value(subject, visit, arm);
        }
        return sum / totalWeight;
    }
}
