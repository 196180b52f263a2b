package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Part;
import dev.lacuna.engine.family.Resamples;
import dev.lacuna.engine.family.Sampler;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.fit.reml.LeastSquares;
import dev.lacuna.engine.fit.reml.Reml;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Draws that are REML fits to resamples, with the structure that the whole trial chose. A draw ends with the count
 * of bootstrap samples that were replaced before one could be fitted. Likelihood inference is the case of no draws.
 */
final class RefitSampler implements Sampler {
    private static final int MOST_ATTEMPTS = 20;
    private static final int SWEEPS_PER_FIT = 20;

    /** Replacing more of the bootstrap samples than this share would bias the rest. */
    private static final double MOST_REPLACED = 0.05;

    private final LinearModel model;
    private final Supplier<Reml> original;
    private final Resamples resamples;
    private final @Nullable Design analysis;
    private final RemlReport report;
    private final int drawSize;

    RefitSampler(LinearModel model, Plan plan, Supplier<Reml> original) {
        this.model = model;
        this.original = original;
        resamples = new Resamples(model.trial(), plan.inference());
        boolean analysesBootstrap = plan.inference().method() == Inference.Method.BOOTSTRAP_ML
                || plan.inference().resampling() == Inference.Resampling.BOOTSTRAP;
        analysis = analysesBootstrap
                ? Design.of(
                        model.trial(), Objects.requireNonNull(plan.analysis().covariates()))
                : null;
        report = new RemlReport(model, plan);
        drawSize = model.emptyDraw().size() + 1;
    }

    @Override
    public int drawSize() {
        return drawSize;
    }

    /** The first part also reports the whole trial's fit. Each ends with its counts of draws and replacements. */
    @Override
    public int summarySize(Part part) {
        return (part.number() == 0 ? report.size() : 0) + 2;
    }

    @Override
    public double[] sample(Part part, Consumer<double[]> draws, BooleanSupplier cancelled) {
        double[] head = part.number() == 0 ? report.summarise(original.get()) : new double[0];
        double[] summary = Arrays.copyOf(head, head.length + 2);
        summary[head.length] = part.draws();
        summary[head.length + 1] = part.draws() == 0 ? 0 : refit(part, draws, cancelled);
        return summary;
    }

    @Override
    public long sweeps(Part part) {
        return SWEEPS_PER_FIT * (part.draws() + 1L);
    }

    private int refit(Part part, Consumer<double[]> draws, BooleanSupplier cancelled) {
        LeastSquares data = model.leastSquares();
        var fit = new Reml(data, original.get().kind(), model.visits());
        MeanAndCovariance draw = model.emptyDraw();
        var values = new double[drawSize];
        int replaced = 0;
        for (int index = part.firstDraw(); index < part.firstDraw() + part.draws(); index++) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            int attempt = refit(data, fit, index);
            replaced += attempt;
            draw.set(model.design(), fit);
            draw.write(values);
            values[drawSize - 1] = attempt;
            draws.accept(values);
        }
        return replaced;
    }

    private int refit(LeastSquares data, Reml fit, int index) {
        for (int attempt = 0; ; attempt++) {
            int[] members = resamples.members(index, attempt);
            data.include(members);
            Reml.Status status = fit.fitFrom(original.get());
            // Past the last attempt, the analysis itself says what it lacks.
            if (status == Reml.Status.CONVERGED && (attempt == MOST_ATTEMPTS || canBeAnalysed(members))) {
                return attempt;
            }
            if (resamples.isJackknife() || attempt == MOST_ATTEMPTS) {
                throw new FitException(resamples.describe(index) + " the model cannot be fitted: "
                        + cause(fit, status, members) + ".");
            }
        }
    }

    private boolean canBeAnalysed(int[] members) {
        return analysis == null
                || new Cholesky(analysis.width()).factor(analysis.crossProducts(members), analysis.width());
    }

    private String cause(Reml fit, Reml.Status status, int[] members) {
        if (status != Reml.Status.COLLINEAR) {
            return status.description();
        }
        List<String> absent = Identification.absentLevels(model.trial(), model.design(), members);
        return String.join(
                "; ",
                absent.isEmpty()
                        ? fit.collinearTerms(model.design(), model.trial().visits())
                        : absent);
    }

    @Override
    public Findings findings(List<double[]> summaries) {
        long draws = 0;
        long replaced = 0;
        for (double[] summary : summaries) {
            draws += (long) summary[summary.length - 2];
            replaced += (long) summary[summary.length - 1];
        }
        String message = "The model could not be fitted to " + replaced + " of " + (draws + replaced)
                + " bootstrap samples, because a level was absent or the covariance was singular.";
        if (replaced > 1 + MOST_REPLACED * draws) {
            throw new FitException(message + " Merge rare levels, or use a simpler model.covariance.");
        }
        return report.findings(
                summaries.get(0),
                replaced == 0
                        ? List.of()
                        : List.of(new Warning(Warning.Code.MODEL, message + " Fresh samples took their place.")));
    }
}
