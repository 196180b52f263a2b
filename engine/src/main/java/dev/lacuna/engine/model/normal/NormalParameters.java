package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.model.Label;
import dev.lacuna.engine.model.sequential.MeanAndCovariance;
import dev.lacuna.engine.trial.Design;
import java.util.ArrayList;
import java.util.List;

/** Turns a draw into the parameters that are reported, which are on the raw columns. */
public final class NormalParameters {
    private final Mmrm model;
    private final int q;

    private final double[][] lower;
    private final double[][] covariance;
    private final Cholesky factor;

    public NormalParameters(Mmrm model) {
        this.model = model;
        factor = new Cholesky(model.visits());
        q = model.design().perVisit();

        lower = Matrices.triangle(model.visits());
        covariance = Matrices.triangle(model.visits());
    }

    /** With one covariance for each arm, the arm ends the index of everything that depends on it. */
    public static List<Label> labels(Mmrm model) {
        List<Label> labels = Label.coefficients(model.trial().visits(), model.design());
        for (int group = 0; group < model.groups(); group++) {
            labels.addAll(covariances(model, group));
            labels.addAll(ofGroup(model, group, regressions(model.trial().visits(), model.design())));
        }
        return labels;
    }

    static List<Label> covariances(Mmrm model, int group) {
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

    private static List<Label> ofGroup(Mmrm model, int group, List<Label> labels) {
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
            at = Matrices.unpack(from, at, covariance) + p * q + p * (p + 1) / 2;
            if (!factor.factor(covariance, p)) {
                return false;
            }
            factor.invertFactor(draw.rootOf(group));
        }
        return true;
    }

    private int write(double[][] root, double[] into, int at) {
        Matrices.covariance(root, lower, covariance);
        at = Matrices.pack(covariance, into, at);
        for (int j = 0; j < root.length; j++) {
            double[] row = root[j];
            double sd = lower[j][j];
            for (int k = 0; k < q; k++) {
                double sum = 0;
                for (int t = 0; t <= j; t++) {
                    sum += row[t] * into[t * q + k];
                }
                into[at++] = sum * sd;
            }
            for (int t = 0; t < j; t++) {
                into[at++] = -row[t] * sd;
            }
            into[at++] = row[j] * row[j];
        }
        return at;
    }
}
