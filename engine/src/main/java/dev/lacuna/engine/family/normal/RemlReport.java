package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.analysis.Estimand;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.continuous.NormalParameters;
import dev.lacuna.engine.fit.reml.Reml;
import dev.lacuna.engine.fit.reml.SmallSample;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** What the REML fit of the whole trial shows: as numbers where it is fitted, and then as findings. */
final class RemlReport {
    /** The structure's place in the plan's list, the log-likelihood, and the count of covariance parameters. */
    private static final int HEAD = 3;

    private final LinearModel model;
    private final Plan plan;
    private final List<Label> labels;
    private final List<Estimand> estimands;

    RemlReport(LinearModel model, Plan plan) {
        this.model = model;
        this.plan = plan;
        labels = Label.coefficients(model.trial().visits(), model.design());
        for (int group = 0; group < model.groups(); group++) {
            labels.addAll(NormalParameters.covariances(model, group));
        }
        estimands = isTheAnalysis() ? Estimand.differencesAndMeans(model.trial().arms()) : List.of();
    }

    private boolean isTheAnalysis() {
        return plan.inference().method() == Inference.Method.LIKELIHOOD;
    }

    /** The head, then an estimate, standard error and df for each parameter and each visit's estimands. */
    int size() {
        return HEAD + 3 * (labels.size() + model.visits() * estimands.size());
    }

    double[] summarise(Reml fit) {
        var summary = new Summary(fit);
        Design design = model.design();
        for (int j = 0; j < model.visits(); j++) {
            for (int k = 0; k < design.perVisit(); k++) {
                summary.addCoefficient(j, k);
            }
        }
        for (int k = design.perVisit(); k < design.width(); k++) {
            summary.addCoefficient(0, k);
        }
        for (int group = 0; group < model.groups(); group++) {
            summary.addCovariances(group);
        }
        for (int j = 0; j < model.visits(); j++) {
            double[] average = Estimand.averageRow(
                    design, model.trial().everyone(), j, plan.analysis().lsMeans());
            for (Estimand estimand : estimands) {
                summary.add(
                        j,
                        estimand.weights(design, average, model.trial().arms().count()));
            }
        }
        return summary.values;
    }

    Findings findings(double[] summary, List<Warning> others) {
        int at = HEAD;
        var parameters = new ArrayList<Parameter>();
        for (Label label : labels) {
            parameters.addAll(label.estimated(read(summary, at), plan.analysis().alpha()));
            at += 3;
        }
        var estimates = new ArrayList<Findings.Value>();
        Estimate.Variance variance = plan.inference().df() == Inference.Df.KENWARD_ROGER
                ? Estimate.Variance.KENWARD_ROGER
                : Estimate.Variance.MODEL;
        for (String visit : model.trial().visits()) {
            for (Estimand estimand : estimands) {
                estimates.add(Findings.Value.of(visit, estimand, model.trial().arms(), read(summary, at), variance));
                at += 3;
            }
        }
        List<Covariance> tried = plan.model().covariance().subList(0, (int) summary[0] + 1);
        var warnings = new ArrayList<>(others);
        if (tried.size() > 1) {
            List<String> names = tried.stream().map(Spelling::of).toList();
            warnings.add(new Warning(
                    Warning.Code.MODEL,
                    "REML did not converge with the covariance "
                            + String.join(" or ", names.subList(0, names.size() - 1)) + ", so "
                            + names.get(names.size() - 1) + " was used."));
        }
        return new Findings(
                estimates,
                parameters,
                List.of(),
                quality(tried.get(tried.size() - 1), summary),
                warnings,
                List.of(),
                List.of());
    }

    /** As in SAS, the criteria count only covariance parameters, and BIC only the subjects with an outcome. */
    private Findings.Quality quality(Covariance structure, double[] summary) {
        long subjects = IntStream.range(0, model.trial().subjectCount())
                .filter(i -> model.trial().outcome().visitsBeforeDropout(i) > 0)
                .count();
        double deviance = -2 * summary[1];
        return new Findings.Quality(
                structure,
                summary[1],
                deviance + 2 * summary[2],
                deviance + summary[2] * FastMath.log((double) subjects),
                Double.NaN,
                Double.NaN);
    }

    private static Pooled read(double[] summary, int at) {
        return new Pooled(summary[at], summary[at + 1], summary[at + 2], Double.NaN, Double.NaN);
    }

    /** Where the fit only serves imputation, its parameters get large-sample errors, which cost far less. */
    private final class Summary {
        private final Reml fit;
        private final @Nullable SmallSample smallSample;
        private final double @Nullable [][] adjusted;
        private final double[] values = new double[size()];
        private int filled;

        Summary(Reml fit) {
            this.fit = fit;
            smallSample = isTheAnalysis() ? new SmallSample(fit, model.visits()) : null;
            adjusted = smallSample != null && plan.inference().df() == Inference.Df.KENWARD_ROGER
                    ? smallSample.kenwardRoger()
                    : null;
            add(plan.model().covariance().indexOf(fit.kind()), fit.logLikelihood(), fit.parameterCount());
        }

        /** The raw intercept is the prediction where every raw column is 0. */
        void addCoefficient(int visit, int term) {
            var row = new double[model.design().width()];
            Matrices.addScaled(row, term == 0 ? -1 : 0, model.design().centres(), row.length);
            row[term] = 1;
            add(visit, row);
        }

        void addCovariances(int group) {
            for (int j = 0; j < model.visits(); j++) {
                for (int t = 0; t <= j; t++) {
                    double se = smallSample == null ? Double.NaN : smallSample.covarianceError(group, j, t);
                    add(fit.covariance(group, j, t), se, Double.NaN);
                }
            }
        }

        void add(int visit, double[] row) {
            var weights = new double[fit.coefficients().length];
            for (int k = 0; k < row.length; k++) {
                weights[model.design().coefficient(visit, k)] = row[k];
            }
            add(
                    row[0] * model.visitCentres()[visit] + Matrices.dot(weights, fit.coefficients(), weights.length),
                    Math.sqrt(adjusted == null ? fit.variance(weights) : Matrices.quadratic(adjusted, weights)),
                    smallSample == null ? Double.POSITIVE_INFINITY : smallSample.df(weights));
        }

        private void add(double first, double second, double third) {
            values[filled++] = first;
            values[filled++] = second;
            values[filled++] = third;
        }
    }
}
