package dev.lacuna.engine.family;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.mcmc.Marginal;
import dev.lacuna.engine.plan.Alternative;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The name of a parameter.
 *
 * @param symmetric whether it is also reported with the first two entries of its index exchanged
 * @param isCoefficient whether it is an effect on the mean, whose mixing matters most to the imputations
 */
public record Label(String name, List<String> index, boolean symmetric, boolean isCoefficient) {
    private static final String ACCEPTANCE = "acceptance";

    public static Label of(String name, String... index) {
        return new Label(name, List.of(index), false, false);
    }

    public static Label ofCoefficient(String name, String... index) {
        return new Label(name, List.of(index), false, true);
    }

    /** An entry of a symmetric matrix. */
    public static Label ofSymmetric(String name, String... index) {
        return new Label(name, List.of(index), !index[0].equals(index[1]), false);
    }

    /** The indices under which it is reported. */
    private List<List<String>> indices() {
        if (!symmetric) {
            return List.of(index);
        }
        var mirrored = new ArrayList<>(index);
        Collections.swap(mirrored, 0, 1);
        return List.of(index, mirrored);
    }

    /** Each visit's coefficients, then the common ones. */
    public static List<Label> coefficients(List<String> visits, Design design) {
        var labels = new ArrayList<Label>();
        for (String visit : visits) {
            design.terms()
                    .subList(0, design.perVisit())
                    .forEach(term -> labels.add(ofCoefficient("coefficient", visit, term.label())));
        }
        design.terms()
                .subList(design.perVisit(), design.width())
                .forEach(term -> labels.add(of("commonCoefficient", term.label())));
        return labels;
    }

    /** With one more entry in its index. */
    public Label and(String entry) {
        return new Label(name, Stream.concat(index.stream(), Stream.of(entry)).toList(), symmetric, isCoefficient);
    }

    /** As estimated by likelihood. Without df, it has no interval. */
    public List<Parameter> estimated(Pooled value, double alpha) {
        Pooled.Interval interval = value.interval(alpha, Alternative.TWO_SIDED);
        return indices().stream()
                .map(at -> new Parameter(
                        name,
                        at,
                        value.estimate(),
                        value.se(),
                        interval.lower(),
                        interval.upper(),
                        Double.NaN,
                        Double.NaN,
                        Double.NaN))
                .toList();
    }

    /** The rate at which a kind of proposal was accepted. */
    public static Label acceptance(String proposal) {
        return of(ACCEPTANCE, proposal);
    }

    /** As summarised from chains. A rate has only its mean. */
    public List<Parameter> sampled(Marginal marginal, double alpha) {

        if (name.equals(ACCEPTANCE)) {
            return List.of(withOnly(marginal.mean()));
        }
        double lower = marginal.quantile(alpha / 2);
        double upper = marginal.quantile(1 - alpha / 2);
        return indices().stream()
                .map(at -> new Parameter(
                        name,
                        at,
                        marginal.mean(),
                        marginal.sd(),
                        lower,
                        upper,
                        marginal.mcse(),
                        marginal.ess(),
                        marginal.rhat()))
                .toList();
    }

    public Parameter withOnly(double estimate) {
        double none = Double.NaN;
        return new Parameter(name, index, estimate, none, none, none, none, none, none);
    }
}
