package dev.lacuna.engine.design;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.trial.Trial;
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
    public static List<String> describe(List<Term> terms, double[][] crossProducts) {
        return describeLabelled(terms.stream().map(Term::label).toList(), crossProducts);
    }

    /** The same for all of a model's coefficients, placed as {@link Design#coefficient} says. */
    public static List<String> describeOverVisits(Design design, List<String> visits, double[][] crossProducts) {
        var labels = new String[design.coefficientCount()];
        for (int j = 0; j < visits.size(); j++) {
            for (int k = 0; k < design.width(); k++) {
                String where = k > 0 && k < design.perVisit() ? " at visit " + visits.get(j) : "";
                labels[design.coefficient(j, k)] =
                        k == 0 ? "the visit" : design.terms().get(k).label() + where;
            }
        }
        return describeLabelled(List.of(labels), crossProducts);
    }

    private static List<String> describeLabelled(List<String> labels, double[][] crossProducts) {
        return find(crossProducts, labels.size()).stream()
                .map(dependence -> dependence.describe(labels))
                .toList();
    }

    /** @param partners the earlier columns, but the intercept, of which it is a combination */
    public record Dependence(int column, List<Integer> partners) {
        public String describe(List<String> labels) {
            List<String> names = partners.stream().map(labels::get).distinct().toList();
            return labels.get(column)
                    + (names.isEmpty() ? " does not vary" : " is determined by " + String.join(", ", names));
        }
    }

    /** Each column that is a combination of earlier ones, the first being an intercept. */
    public static List<Dependence> find(double[][] crossProducts, int width) {
        var factor = new Cholesky(width);
        var found = new ArrayList<Dependence>();
        for (int k : factor.factorSkippingDependent(crossProducts, width)) {
            double[] weights = factor.row(k).clone();
            factor.solveUpper(weights, k);
            var partners = new ArrayList<Integer>();
            for (int t = 1; t < k; t++) {
                if (weights[t] * weights[t] * crossProducts[t][t] > 1e-8 * crossProducts[k][k]) {
                    partners.add(t);
                }
            }
            found.add(new Dependence(k, partners));
        }
        return found;
    }

    /** A fault for each term that repeats others over all subjects and visits. */
    public static List<Fault> check(Design design, Trial trial) {
        double[][] products = Matrices.triangle(design.width());
        int visits = design.varies() ? trial.visitCount() : 1;
        for (int j = 0; j < visits; j++) {
            for (int i = 0; i < trial.subjectCount(); i++) {
                Matrices.addOuter(products, 1, design.row(i, j), design.width());
            }
        }
        return asFaults(describe(design.terms(), products));
    }

    public static List<Fault> asFaults(List<String> causes) {
        return causes.stream()
                .map(cause -> Fault.of("The covariates are collinear: " + cause + ". Leave one out."))
                .toList();
    }
}
