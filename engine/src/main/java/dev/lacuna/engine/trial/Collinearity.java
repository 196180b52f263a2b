package dev.lacuna.engine.trial;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.List;

/** Finds the columns of a design that repeat others. */
public final class Collinearity {
    private Collinearity() {}

    /**
     * Describes each term that is a combination of earlier ones, such as "AGE2 is determined by AGE".
     *
     * @param crossProducts X'X, for the subjects in question
     */
    public static List<String> describe(List<Design.Term> terms, double[][] crossProducts) {
        var factor = new Cholesky(terms.size());
        var descriptions = new ArrayList<String>();
        for (int k : factor.factorSkippingDependent(crossProducts, terms.size())) {
            double[] weights = factor.row(k).clone();
            factor.solveUpper(weights, k);
            var partners = new ArrayList<String>();
            for (int t = 1; t < k; t++) {
                if (weights[t] * weights[t] * crossProducts[t][t] > 1e-8 * crossProducts[k][k]) {
                    partners.add(terms.get(t).label());
                }
            }
            descriptions.add(terms.get(k).label()
                    + (partners.isEmpty() ? " does not vary" : " is determined by " + String.join(", ", partners)));
        }
        return descriptions;
    }

    /** A fault for each term that repeats others over all subjects. */
    public static List<Fault> check(Design design, int subjects) {
        double[][] products = Matrices.triangle(design.width());
        for (int i = 0; i < subjects; i++) {
            Matrices.addOuter(products, 1, design.row(i), design.width());
        }
        return describe(design.terms(), products).stream()
                .map(cause -> Fault.of("The covariates are collinear: " + cause + ". Leave one out."))
                .toList();
    }
}
