package dev.lacuna.engine.family.continuous;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.Term;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a draw into the parameters that are reported, which are on the raw columns. In order, those are the
 * coefficients, and then for each covariance group:
 *
 * <ol>
 *   <li>Sigma's lower triangle, row by row;
 *   <li>for each visit, its regression (Tang 2025, eq. 2): alpha~_j, beta_j and gamma_j.
 * </ol>
 */
public final class NormalParameters {
    private final LinearModel model;
    private final Design design;
    private final int p;
    private final int q;

    /** beta_jt, by visit and earlier visit. */
    private final double[][] slopes;

    /** Sigma as it is written: square, by visit and visit. */
    private final double[][] covariance;

    /** Sigma as it is read: a lower triangle. */
    private final double[][] lower;

    private final Cholesky factor;

    public NormalParameters(LinearModel model) {
        this.model = model;
        design = model.design();
        p = model.visits();
        q = design.perVisit();
        slopes = new double[p][p];
        covariance = new double[p][p];
        lower = Matrices.triangle(p);
        factor = new Cholesky(p);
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
            for (Term term : design.terms().subList(0, design.perVisit())) {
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
        int at = draw.writeRawCoefficients(design, model.visitCentres(), into);
        for (int group = 0; group < model.groups(); group++) {
            double[][] root = draw.rootOf(group);
            setSlopesAndCovariance(root);
            at = writeCovariance(into, at);
            at = writeRegressions(root, into, at);
        }
        return at;
    }

    /**
     * From T: beta_jt = -T_jt / T_jj and gamma_j = T_jj^2. Then by the regression of visit j, Sigma_jk is the sum over
     * earlier t of beta_jt Sigma_tk, plus 1 / gamma_j where k = j.
     */
    private void setSlopesAndCovariance(double[][] root) {
        for (int j = 0; j < p; j++) {
            double[] beta = slopes[j];
            double sd = 1 / root[j][j];
            for (int t = 0; t < j; t++) {
                beta[t] = -root[j][t] * sd;
            }
            double variance = sd * sd;
            for (int k = 0; k < j; k++) {
                double sigma = Matrices.dot(beta, covariance[k], j);
                covariance[j][k] = sigma;
                covariance[k][j] = sigma;
                variance += beta[k] * sigma;
            }
            covariance[j][j] = variance;
        }
    }

    private int writeCovariance(double[] into, int start) {
        int at = start;
        for (int j = 0; j < p; j++) {
            for (int k = 0; k <= j; k++) {
                into[at++] = covariance[j][k];
            }
        }
        return at;
    }

    /**
     * alpha~_j = alpha_j - sum of beta_jt alpha_t (Tang 2016, below eq. 2), for the raw alpha already in {@code into}.
     */
    private int writeRegressions(double[][] root, double[] into, int start) {
        int at = start;
        for (int j = 0; j < p; j++) {
            double[] beta = slopes[j];
            for (int k = 0; k < q; k++) {
                double sequential = into[placeOfAlpha(j, k)];
                for (int t = 0; t < j; t++) {
                    sequential -= beta[t] * into[placeOfAlpha(t, k)];
                }
                into[at++] = sequential;
            }
            for (int t = 0; t < j; t++) {
                into[at++] = beta[t];
            }
            into[at++] = root[j][j] * root[j][j];
        }
        return at;
    }

    private int placeOfAlpha(int visit, int term) {
        return visit * q + term;
    }

    /** The reverse of {@link #write}, from the coefficients and covariances. False if a covariance is singular. */
    boolean read(double[] from, MeanAndCovariance draw) {
        draw.setCoefficients(design, from);
        // Centring changes only the intercepts.
        for (int j = 0; j < p; j++) {
            double[] alpha = draw.coefficients()[j];
            alpha[0] += Matrices.dot(alpha, design.centres(), alpha.length) - model.visitCentres()[j];
        }
        int covarianceSize = p * (p + 1) / 2;
        int regressionsSize = p * q + p * (p - 1) / 2 + p;
        for (int group = 0; group < model.groups(); group++) {
            Matrices.unpack(from, design.coefficientCount() + group * (covarianceSize + regressionsSize), lower);
            if (!factor.factor(lower, p)) {
                return false;
            }
            factor.invertFactor(draw.rootOf(group));
        }
        return true;
    }
}
