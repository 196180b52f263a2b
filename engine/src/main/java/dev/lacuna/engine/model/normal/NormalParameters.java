package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.model.Label;
import dev.lacuna.engine.trial.Design;
import java.util.ArrayList;
import java.util.List;

/** Turns a draw into the parameters that are reported, which are on the raw columns. */
final class NormalParameters {
    private final double[] termCentres;
    private final double[] visitCentres;
    private final double[][] raw;
    private final double[][] lower;

    NormalParameters(Design design, double[] visitCentres) {
        termCentres = design.centres();
        this.visitCentres = visitCentres;
        raw = new double[visitCentres.length][design.width()];
        lower = Matrices.triangle(visitCentres.length);
    }

    static List<Label> labels(List<String> visits, Design design) {
        var labels = new ArrayList<Label>();
        for (String visit : visits) {
            design.terms().forEach(term -> labels.add(Label.of("coefficient", visit, term.label())));
        }
        for (int j = 0; j < visits.size(); j++) {
            for (int t = 0; t <= j; t++) {
                labels.add(Label.ofSymmetric("covariance", visits.get(j), visits.get(t)));
            }
        }
        for (int j = 0; j < visits.size(); j++) {
            String visit = visits.get(j);
            design.terms().forEach(term -> labels.add(Label.of("sequentialCoefficient", visit, term.label())));
            for (int t = 0; t < j; t++) {
                labels.add(Label.of("sequentialCoefficient", visit, "visit=" + visits.get(t)));
            }
            labels.add(Label.of("precision", visit));
        }
        return labels;
    }

    /** Writes them in the order of {@link #labels}. */
    void write(NormalDraw draw, double[] into) {
        int p = raw.length;
        int q = termCentres.length;
        int at = 0;
        for (int j = 0; j < p; j++) {
            double[] centred = draw.coefficients[j];
            into[at++] = raw[j][0] = centred[0] + visitCentres[j] - Matrices.dot(centred, termCentres, q);
            for (int k = 1; k < q; k++) {
                into[at++] = raw[j][k] = centred[k];
            }
        }
        Matrices.invertLower(draw.root, lower);
        for (int j = 0; j < p; j++) {
            for (int t = 0; t <= j; t++) {
                into[at++] = Matrices.dot(lower[j], lower[t], t + 1);
            }
        }
        for (int j = 0; j < p; j++) {
            double[] row = draw.root[j];
            double sd = lower[j][j];
            for (int k = 0; k < q; k++) {
                double sum = 0;
                for (int t = 0; t <= j; t++) {
                    sum += row[t] * raw[t][k];
                }
                into[at++] = sum * sd;
            }
            for (int t = 0; t < j; t++) {
                into[at++] = -row[t] * sd;
            }
            into[at++] = row[j] * row[j];
        }
    }
}
