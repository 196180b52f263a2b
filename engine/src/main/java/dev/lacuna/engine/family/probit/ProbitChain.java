package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.sequential.MonotoneColumns;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import java.util.List;

/**
 * The probit sampler. An iteration has two parts.
 *
 * <ol>
 *   <li>A and R given the latent values: {@link ExpandedStep}, which is steps 4, 5 and 1 of Algorithm 2 of Tang (2025),
 *       or {@link CommonEffectsStep}, which is ours.
 *   <li>Visit by visit, the cut-points ({@link CutpointStep}) and the latent values ({@link LatentStep}), in place of
 *       the paper's steps 2 and 3.
 * </ol>
 */
final class ProbitChain implements Chain {
    final ProbitState state;

    /** The covariates and the latent values. */
    final MonotoneColumns data;

    private final Probit model;
    private final ParameterStep parameterStep;

    /** One for each block of rows. Where there are free cut-points, there is one block. */
    private final LatentStep[] latentSteps;

    /** The row in {@code data} of each incomplete subject. */
    private final int[] carriedRows;

    /** R's Cholesky factor, a lower triangle by visit and visit. */
    private final double[][] lower;

    /** R, likewise. Both are only for reporting. */
    private final double[][] correlation;

    private double parametersAccepted;
    private double cutpointsAccepted;

    ProbitChain(Probit model, Rng rng) {
        this.model = model;
        state = model.emptyState();
        data = new MonotoneColumns(model.design(), 0, model.visits(), model.held(), List.of());
        carriedRows = data.rowsOf(model.trial().grid().incomplete());
        startLatentValues(rng);
        parameterStep = parameterStep(rng);
        latentSteps = LatentStep.of(model, state, data, rng);
        lower = Matrices.triangle(model.visits());
        correlation = Matrices.triangle(model.visits());
    }

    /** Uniform within the starting cut-points, and standard normal in a gap. */
    private void startLatentValues(Rng rng) {
        for (int j = 0; j < model.visits(); j++) {
            for (int r = 0; r < data.count(j); r++) {
                int category = model.category(data.subjects()[r], j);
                data.outcome(j)[r] =
                        category < 0 ? rng.normal() : ProbitState.STARTING_WIDTH * (category - rng.uniform());
            }
        }
    }

    private ParameterStep parameterStep(Rng rng) {
        if (!model.design().isMultivariateRegression()) {
            return new CommonEffectsStep(model, state, data, rng);
        }
        var expanded = new ExpandedStep(model, state, data, rng);
        if (!model.prior().hasMean()) {
            return expanded;
        }
        // The expanded proposal assumes a prior mean of 0. Where another matters, it alone would hardly ever move.
        var direct = new CommonEffectsStep(model, state, data, rng);
        return tuning -> {
            double accepted = expanded.update(tuning);
            direct.update(tuning);
            return accepted;
        };
    }

    static FitException strayed() {
        return new FitException("The chain strayed to a singular correlation or to huge latent values: the data say"
                + " too little for this prior. Raise model.prior.precision or model.prior.df.");
    }

    static List<Label> labels(Probit model) {
        List<String> visits = model.trial().visits();
        List<Label> labels = Label.coefficients(visits, model.design());
        for (int j = 0; j < visits.size(); j++) {
            for (int t = 0; t < j; t++) {
                labels.add(Label.of("correlation", visits.get(j), visits.get(t)));
            }
            for (int k = ProbitState.FIRST_FREE; k < model.categories(); k++) {
                labels.add(Label.of("cutpoint", visits.get(j), Integer.toString(k)));
            }
        }
        labels.add(Label.acceptance("correlation"));
        if (model.categories() > 2) {
            labels.add(Label.acceptance("cutpoint"));
        }
        return labels;
    }

    @Override
    public void step(boolean tuning) {
        parametersAccepted = parameterStep.update(tuning);
        for (LatentStep step : latentSteps) {
            cutpointsAccepted = step.update(tuning);
        }
    }

    /** In the order of {@link #labels}. */
    @Override
    public void parameters(double[] into) {
        int at = state.normal.writeRawCoefficients(model.design(), null, into);
        Matrices.covariance(state.root(), lower, correlation);
        for (int j = 0; j < model.visits(); j++) {
            for (int t = 0; t < j; t++) {
                into[at++] = correlation[j][t];
            }
            for (int k = ProbitState.FIRST_FREE; k < model.categories(); k++) {
                into[at++] = state.cutpoints[j][k];
            }
        }
        into[at++] = parametersAccepted;
        if (model.categories() > 2) {
            into[at] = cutpointsAccepted;
        }
    }

    /** The state, then the latent values of each incomplete subject. Only observed ones are read. */
    @Override
    public void draw(double[] into) {
        state.write(into);
        int at = state.size();
        for (int row : carriedRows) {
            for (int j = 0; j < model.visits(); j++) {
                into[at++] = data.outcome(j)[row];
            }
        }
    }
}
