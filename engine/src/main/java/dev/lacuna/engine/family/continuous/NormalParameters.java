package dev.lacuna.engine.family.continuous;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.List;

/** Turns a draw into the parameters that are reported, which are on the raw columns. */
public final class NormalParameters {
    private final LinearModel model;
    private final int q;

    private final double[][] lower;
    private final double[][] covariance;
    private final Cholesky factor;

    public NormalParameters(LinearModel model) {
        this.model = model;
        factor = new Cholesky(model.visits());
        q = model.design().perVisit();

        lower = Matrices.triangle(model.visits());
        covariance = new double[model.visits()][model.visits()];
    }

    /** With one covariance for each arm, the arm ends the index of everything that depends on it. */
    public static List<Label> labels(LinearModel model) {
        List<Label> labels = Label.coefficients(model.trial().visits(), model.design());
        for (int group = 0; group < model.groups(); group++) {
            labels.addAll(covariances(model, group));
            labels.addAll(ofGroup(model, group, regressions(model.trial().visits(), model.design())));
        }
        return labels;
    }

    public static List<Label> covariances(LinearModel model, int group) {
        List<String> visits = model.trial().visits();
        var labels = new ArrayList<Label>();
        for (int j = 0; j < visits.size(); j++) {
            for (int t = 0; t <= j; t++) {
                labels.add(Label.ofSymmetric("covariance", visits.get(j), visits.get(t)));
            }
        }
        return ofGroup(model, group, labels);
    }

    private static List<Label> regressions(List<String> visits, Design design) {
        var labels = new ArrayList<Label>();
        for (int j = 0; j < visits.size(); j++) {
            String visit = visits.get(j);
            for (Design.Term term : design.terms().subList(0, design.perVisit())) {
                labels.add(Label.of("sequentialCoefficient", visit, term.label()));
            }
            for (int t = 0; t < j; t++) {
                labels.add(Label.of("sequentialCoefficient", visit, "visit=" + visits.get(t)));
            }
            labels.add(Label.of("precision", visit));
        }
        return labels;
    }

    private static List<Label> ofGroup(LinearModel model, int group, List<Label> labels) {
        String arm = model.trial().arms().levels().get(group);
        return model.byArm() ? labels.stream().map(label -> label.and(arm)).toList() : labels;
    }

    /** Writes them in the order of {@link #labels}, and returns their count. */
    public int write(MeanAndCovariance draw, double[] into) {
        int at = draw.writeRawCoefficients(model.design(), model.visitCentres(), into);
        for (int group = 0; group < model.groups(); group++) {
            at = write(draw.rootOf(group), into, at);
        }
        return at;
    }

    /** The reverse, from the coefficients and covariances. False if a covariance is singular. */
    boolean read(double[] from, MeanAndCovariance draw) {
        Design design = model.design();
        draw.setCoefficients(design, from);
        int p = model.visits();
        for (int j = 0; j < p; j++) {
            double[] row = draw.coefficients()[j];
            row[0] += Matrices.dot(row, design.centres(), row.length) - model.visitCentres()[j];
        }
        for (int group = 0, at = design.coefficientCount(); group < model.groups(); group++) {
            at = Matrices.unpack(from, at, lower) + p * q + p * (p + 1) / 2;
            if (!factor.factor(lower, p)) {
                return false;
            }
            factor.invertFactor(draw.rootOf(group));
        }
        return true;
    }

    /** From the regressions b_j on earlier visits: Sigma_jk = sum of b_jt Sigma_tk, plus 1 / gamma_j where k = j. */
    private int write(double[][] root, double[] into, int start) {
        int p = root.length;
        int at = start + p * (p + 1) / 2;
        for (int j = 0, cell = start; j < p; j++) {
            double[] row = root[j];
            double[] sigma = covariance[j];
            double sd = 1 / row[j];
            for (int k = 0; k < q; k++) {
                into[at + k] = into[j * q + k];
            }
            for (int t = 0; t < j; t++) {
                double b = -row[t] * sd;
                into[at + q + t] = b;
                for (int k = 0; k < q; k++) {
                    into[at + k] -= b * into[t * q + k];
                }
            }
            at += q;
            double variance = sd * sd;
            for (int k = 0; k < j; k++) {
                double[] other = covariance[k];
                double sum = 0;
                for (int t = 0; t < j; t++) {
                    sum += into[at + t] * other[t];
                }
                other[j] = sigma[k] = into[cell++] = sum;
                variance += into[at + k] * sum;
            }
            sigma[j] = into[cell++] = variance;
            at += j;
            into[at++] = row[j] * row[j];
        }
        return at;
    }
}
