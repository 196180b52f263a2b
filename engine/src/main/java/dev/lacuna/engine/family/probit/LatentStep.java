package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.sequential.MonotoneColumns;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.random.TruncatedNormals;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Draws the latent values of a block of rows, visit by visit. For the m_i and v_i of {@link LatentConditional},
 *
 * <pre>
 * z_ij | the rest ~ N(m_i, v_i^2), truncated to (c_jk, c_j,k+1] in category k, and not truncated in a gap
 * </pre>
 *
 * <p>These are the full conditionals of the truncated normal in section 3.2 of Tang (2025), whose step 3 decorrelates
 * the visits first. A visit's {@link CutpointStep} integrates its latent values out, so they are drawn straight after
 * it, before anything reads them.
 */
final class LatentStep {
    /** Rows whose work arrays fit in the processor's cache together. */
    private static final int BLOCK = 2048;

    /** What {@link Probit#category} gives for a missing outcome. */
    private static final int MISSING = -1;

    private final ProbitState state;
    private final MonotoneColumns data;
    private final Rng rng;
    private final int p;
    private final int categories;

    /** The block's first row in {@code data}, from which the rows below are counted. */
    private final int first;

    /** The rows with a gap, by visit. */
    private final int[][] gaps;

    /** The rows observed, by visit and category. */
    private final int[][][] rows;

    private final LatentConditional conditional;
    private final CutpointStep cutpointStep;
    private final TruncatedNormals truncated;

    /** A cut-point depends on every row. Without any, the rows are independent, and each block has its own step. */
    static LatentStep[] of(Probit model, ProbitState state, MonotoneColumns data, Rng rng) {
        int all = data.subjects().length;
        int size = model.categories() > 2 ? all : BLOCK;
        var steps = new LatentStep[(all + size - 1) / size];
        Arrays.setAll(steps, k -> new LatentStep(model, state, data, k * size, Math.min(all, (k + 1) * size), rng));
        return steps;
    }

    private LatentStep(Probit model, ProbitState state, MonotoneColumns data, int first, int end, Rng rng) {
        this.first = first;
        this.state = state;
        this.data = data;
        this.rng = rng;
        p = model.visits();
        categories = model.categories();
        conditional = new LatentConditional(model.design(), state, data, first, end);
        gaps = new int[p][];
        rows = new int[p][categories][];
        for (int j = 0; j < p; j++) {
            gaps[j] = rowsIn(model, j, MISSING);
            for (int k = 0; k < categories; k++) {
                rows[j][k] = rowsIn(model, j, k);
            }
        }
        cutpointStep = new CutpointStep(model.prior(), state, conditional, rows, rng);
        truncated = new TruncatedNormals(end - first, rng);
    }

    private int[] rowsIn(Probit model, int visit, int category) {
        return IntStream.range(0, conditional.count(visit))
                .filter(r -> model.category(data.subjects()[first + r], visit) == category)
                .toArray();
    }

    /** Returns the share of cut-point proposals that were accepted. */
    double update(boolean tuning) {
        conditional.readState();
        int accepted = 0;
        for (int j = 0; j < p; j++) {
            conditional.conditionOnOthers(j);
            if (categories > 2) {
                accepted += cutpointStep.update(j, tuning);
            }
            drawLatentValues(j);
            conditional.readLatentValues(j);
        }
        return accepted / (p * (categories - 1.0));
    }

    private void drawLatentValues(int j) {
        double[] z = data.outcome(j);
        double[] centres = conditional.centres;
        double[] sds = conditional.sds;
        double[] cutpoints = state.cutpoints[j];
        for (int r : gaps[j]) {
            z[first + r] = centres[r] + sds[r] * rng.normal();
        }
        for (int k = 0; k < categories; k++) {
            int[] inCategory = rows[j][k];
            // The lowest category has only an upper bound, so it is drawn upside down.
            boolean isLowest = k == 0;
            boolean isBetween = !isLowest && k < categories - 1;
            double side = isLowest ? -1 : 1;
            standardise(isLowest ? cutpoints[1] : cutpoints[k], side, inCategory, truncated.lower);
            if (isBetween) {
                standardise(cutpoints[k + 1], side, inCategory, truncated.upper);
            }
            double[] draws = isBetween ? truncated.between(inCategory.length) : truncated.above(inCategory.length);
            for (int i = 0; i < inCategory.length; i++) {
                int r = inCategory[i];
                z[first + r] = centres[r] + side * sds[r] * draws[i];
            }
        }
    }

    /** Writes side (c - m_i) / v_i, by place among these rows. */
    private void standardise(double cutpoint, double side, int[] inCategory, double[] into) {
        double[] centres = conditional.centres;
        double[] inverseSds = conditional.inverseSds;
        for (int i = 0; i < inCategory.length; i++) {
            into[i] = side * (cutpoint - centres[inCategory[i]]) * inverseSds[inCategory[i]];
        }
    }
}
