package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Collinearity;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.LsMeans;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Weighting;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A sample's design X = Q L', with orthonormal columns in Q. It does not depend on the outcomes, so it is made once. */
public final class OrthonormalDesign {
    private final Design design;
    private final int[] members;
    private final IntToDoubleFunction weightOf;
    private final Cholesky factor;

    /** @throws FitException if the sample does not determine every coefficient */
    public OrthonormalDesign(Design design, int[] members) {
        this(design, members, subject -> 1);
    }

    /** The same with each row multiplied by the root of its subject's weight. */
    OrthonormalDesign(Design design, int[] members, IntToDoubleFunction weightOf) {
        this.weightOf = weightOf;
        this.design = design;
        this.members = members;
        double[][] products = Matrices.triangle(design.width());
        for (int subject : members) {
            Matrices.addOuter(products, weightOf.applyAsDouble(subject), design.row(subject), design.width());
        }
        factor = new Cholesky(design.width());
        if (!factor.factor(products, design.width())) {
            throw new FitException("The covariates of the analysis are collinear: "
                    + String.join("; ", Collinearity.describe(design.terms(), products)) + ".");
        }
    }

    /** Q, by member. */
    public double[][] rows() {
        var q = new double[members.length][];
        for (int m = 0; m < q.length; m++) {
            q[m] = design.row(members[m]).clone();
            Matrices.scale(q[m], Math.sqrt(weightOf.applyAsDouble(members[m])), design.width());
            factor.solveLower(q[m], design.width());
        }
        return q;
    }

    /** By contrast, inverse(L) c for its weights c on the coefficients: c'beta is their product with Q'y. */
    public double[][] weights(List<Contrast> contrasts, Weighting weighting) {
        var lsMeans = new LsMeans(design, members, 0, weighting, weightOf);
        var weights = new double[contrasts.size()][];
        for (int c = 0; c < weights.length; c++) {
            weights[c] = lsMeans.weights(contrasts.get(c));
            factor.solveLower(weights[c], design.width());
        }
        return weights;
    }
}
