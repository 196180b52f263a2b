package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Refits;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.fit.reml.LeastSquares;
import dev.lacuna.engine.fit.reml.Reml;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.results.Warning;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** @param original the fit to the whole trial, from which each refit starts */
record RemlRefits(LinearModel model, Supplier<Reml> original, RemlReport report) implements Refits {
    static final int SWEEPS_PER_FIT = 20;

    @Override
    public Design design() {
        return model.design();
    }

    @Override
    public int drawSize() {
        return model.emptyDraw().size();
    }

    @Override
    public int sweeps() {
        return SWEEPS_PER_FIT;
    }

    @Override
    public Refitter refitter() {
        LeastSquares data = model.leastSquares();
        var fit = new Reml(data, original.get().kind(), model.visits());
        MeanAndCovariance parameters = model.emptyDraw();
        return new Refitter() {
            @Override
            public Optional<String> fit(int[] members) {
                data.include(members);
                Reml.Status status = fit.fitFrom(original.get());
                return status == Reml.Status.CONVERGED ? Optional.empty() : Optional.of(cause(fit, status, members));
            }

            @Override
            public void write(double[] draw) {
                parameters.set(model.design(), fit);
                parameters.write(draw);
            }
        };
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
    public Completion completion() {
        return NormalCompleter.completion(model, model.pointEstimate(original));
    }

    @Override
    public int summarySize() {
        return report.size();
    }

    @Override
    public double[] summarise() {
        return report.summarise(original.get());
    }

    @Override
    public Findings findings(double[] summary, List<Warning> others) {
        return report.findings(summary, others);
    }
}
