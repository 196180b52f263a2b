package dev.lacuna.engine.impute;

import dev.lacuna.engine.outcome.Outcome;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.random.Rng;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One subject under one draw, on a scale where their outcomes are jointly normal. A family fills it in. */
public final class Course {
    public final int subject;

    /** The outcomes. Imputation writes the missing ones. */
    public final double[] values;

    public final boolean[] missing;

    /** The mean in the subject's own arm. */
    public final double[] own;

    /** The mean had the subject been in their reference arm. */
    public final double[] reference;

    /** Standard normals at the missing visits, which all rules share. */
    public final double[] noise;

    /** Set if conditioning on the values will not do, since some were left out of the fit. */
    public @Nullable SeenAfterEvent afterEvent;

    /** The covariance in the subject's own arm, as T: lower triangular with inverse(Sigma) = T'T. */
    final double[][] ownRoot;

    final double[][] referenceRoot;

    private final PointEstimate estimate;
    private PointEstimate.@Nullable OfSubject atEstimate;

    /** The roots are the arrays that each draw is read into. */
    public Course(
            OutcomeGrid outcome, int subject, double[][] ownRoot, double[][] referenceRoot, PointEstimate estimate) {
        this.estimate = estimate;
        this.subject = subject;
        this.ownRoot = ownRoot;
        this.referenceRoot = referenceRoot;
        values = outcome.values()[subject].clone();
        missing = new boolean[values.length];
        for (int j = 0; j < values.length; j++) {
            missing[j] = !outcome.isObserved(subject, j);
        }
        own = new double[values.length];
        reference = new double[values.length];
        noise = new double[values.length];
    }

    /** Whether some outcome of the subject was observed that is not among these. */
    public boolean hasMoreThan(Outcome fitted) {
        return IntStream.range(0, missing.length).anyMatch(j -> !missing[j] && !fitted.isObserved(subject, j));
    }

    public double[][] ownRoot() {
        return ownRoot;
    }

    /** The subject's effects at the fit's {@link PointEstimate}, whichever draw is loaded. */
    public PointEstimate.OfSubject atEstimate() {
        if (atEstimate == null) {
            atEstimate = estimate.of(subject);
        }
        return atEstimate;
    }

    public void drawNoise(Rng rng) {
        for (int j = 0; j < noise.length; j++) {
            if (missing[j]) {
                noise[j] = rng.normal();
            }
        }
    }
}
