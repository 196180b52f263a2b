package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.LsMeans;
import dev.lacuna.engine.family.Cursor;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.continuous.NormalParameters;
import dev.lacuna.engine.fit.reml.Reml;
import dev.lacuna.engine.fit.reml.SmallSample;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.DfRule;
import dev.lacuna.engine.plan.Weighting;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * What the REML fit of the whole trial shows: as a summary where it is fitted, and then as findings. The summary is
 * the structure's place in the plan's list, the log-likelihood and the count of covariance parameters; then an
 * estimate, standard error and df for each parameter, and for each visit's contrasts.
 */
final class RemlReport {
    private static final int HEAD = 3;
    private static final int PER_VALUE = 3;

    private final LinearModel model;
    private final List<Covariance> structures;
    private final double alpha;
    private final Optional<AsAnalysis> analysis;
    private final List<Label> labels;
    private final List<Contrast> contrasts;

    /** The settings of a fit whose LS means are the estimates. */
    record AsAnalysis(Weighting weighting, DfRule df) {
        boolean isKenwardRoger() {
            return df == DfRule.KENWARD_ROGER;
        }
    }

    /** @param analysis empty where the fit only serves imputation */
    RemlReport(LinearModel model, List<Covariance> structures, double alpha, Optional<AsAnalysis> analysis) {
        this.model = model;
        this.structures = structures;
        this.alpha = alpha;
        this.analysis = analysis;
        labels = Label.coefficients(model.trial().visits(), model.design());
        for (int group = 0; group < model.groups(); group++) {
            labels.addAll(NormalParameters.covariances(model, group));
        }
        contrasts = analysis.isPresent()
                ? Contrast.differencesAndMeans(model.trial().arms())
                : List.of();
    }

    int size() {
        return HEAD + PER_VALUE * (labels.size() + model.visits() * contrasts.size());
    }

    private boolean isKenwardRoger() {
        return analysis.isPresent() && analysis.get().isKenwardRoger();
    }

    double[] summarise(Reml fit) {
        var out = new Cursor(new double[size()]);
        out.put(structures.indexOf(fit.kind())).put(fit.logLikelihood()).put(fit.parameterCount());
        var values = new Values(fit, out);
        Design design = model.design();
        for (int j = 0; j < model.visits(); j++) {
            for (int k = 0; k < design.perVisit(); k++) {
                values.putCoefficient(j, k);
            }
        }
        for (int k = design.perVisit(); k < design.width(); k++) {
            values.putCoefficient(0, k);
        }
        for (int group = 0; group < model.groups(); group++) {
            values.putCovariances(group);
        }
        analysis.ifPresent(settings -> values.putContrasts(settings.weighting()));
        return out.values();
    }

    Findings findings(double[] summary, List<Warning> others) {
        var in = new Cursor(summary);
        List<Covariance> tried = structures.subList(0, (int) in.next() + 1);
        double logLikelihood = in.next();
        double covarianceParameters = in.next();
        var parameters = new ArrayList<Parameter>();
        for (Label label : labels) {
            parameters.addAll(label.estimated(next(in), alpha));
        }
        var estimates = new ArrayList<Findings.Value>();
        Estimate.Variance variance = isKenwardRoger() ? Estimate.Variance.KENWARD_ROGER : Estimate.Variance.MODEL;
        for (String visit : model.trial().visits()) {
            for (Contrast contrast : contrasts) {
                estimates.add(Findings.Value.of(visit, contrast, model.trial().arms(), next(in), variance));
            }
        }
        var warnings = new ArrayList<>(others);
        if (tried.size() > 1) {
            List<String> names = tried.stream().map(Spelling::of).toList();
            warnings.add(new Warning(
                    Warning.Code.MODEL,
                    "REML did not converge with the covariance "
                            + String.join(" or ", names.subList(0, names.size() - 1)) + ", so "
                            + names.get(names.size() - 1) + " was used."));
        }
        Findings.Quality quality = quality(tried.get(tried.size() - 1), logLikelihood, covarianceParameters);
        return new Findings(estimates, parameters, List.of(), quality, warnings, List.of(), List.of());
    }

    private static Pooled next(Cursor in) {
        return new Pooled(in.next(), in.next(), in.next(), Double.NaN, Double.NaN);
    }

    /** As in SAS, the criteria count only covariance parameters, and BIC only the subjects with an outcome. */
    private Findings.Quality quality(Covariance structure, double logLikelihood, double parameters) {
        long subjects = IntStream.range(0, model.trial().subjectCount())
                .filter(i -> model.trial().outcome().visitsBeforeDropout(i) > 0)
                .count();
        double deviance = -2 * logLikelihood;
        double aic = deviance + 2 * parameters;
        double bic = deviance + parameters * FastMath.log((double) subjects);
        return new Findings.Quality(structure, logLikelihood, aic, bic, Double.NaN, Double.NaN);
    }

    /** Writes a fit's values. Where it only serves imputation they get large-sample errors, which cost far less. */
    private final class Values {
        private final Reml fit;
        private final Cursor out;
        private final @Nullable SmallSample smallSample;

        /** Kenward and Roger's covariance of the coefficients, if the plan asks for it. */
        private final double @Nullable [][] adjusted;

        Values(Reml fit, Cursor out) {
            this.fit = fit;
            this.out = out;
            smallSample = analysis.isPresent() ? new SmallSample(fit, model.visits()) : null;
            adjusted = smallSample != null && isKenwardRoger() ? smallSample.kenwardRoger() : null;
        }

        /** The raw intercept is the prediction where every raw column is 0. */
        void putCoefficient(int visit, int term) {
            var row = new double[model.design().width()];
            if (term == 0) {
                Matrices.addScaled(row, -1, model.design().centres(), row.length);
            }
            row[term] = 1;
            putPrediction(visit, row);
        }

        void putCovariances(int group) {
            for (int j = 0; j < model.visits(); j++) {
                for (int t = 0; t <= j; t++) {
                    double se = smallSample == null ? Double.NaN : smallSample.covarianceError(group, j, t);
                    out.put(fit.covariance(group, j, t)).put(se).put(Double.NaN);
                }
            }
        }

        void putContrasts(Weighting weighting) {
            for (int j = 0; j < model.visits(); j++) {
                var lsMeans = new LsMeans(model.design(), model.trial().everyone(), j, weighting);
                for (Contrast contrast : contrasts) {
                    putPrediction(j, lsMeans.weights(contrast));
                }
            }
        }

        private void putPrediction(int visit, double[] row) {
            var weights = new double[fit.coefficients().length];
            for (int k = 0; k < row.length; k++) {
                weights[model.design().coefficient(visit, k)] = row[k];
            }
            out.put(row[0] * model.visitCentres()[visit] + Matrices.dot(weights, fit.coefficients(), weights.length));
            out.put(Math.sqrt(adjusted == null ? fit.variance(weights) : Matrices.quadratic(adjusted, weights)));
            out.put(smallSample == null ? Double.POSITIVE_INFINITY : smallSample.df(weights));
        }
    }
}
