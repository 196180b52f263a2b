package dev.lacuna.engine.family.continuous;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.Lazy;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.fit.reml.LeastSquares;
import dev.lacuna.engine.fit.reml.Reml;
import dev.lacuna.engine.impute.PointEstimate;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The normal model of one trial, apart from how it is fitted.
 *
 * @param trial with only the outcomes that the fit may use
 * @param visitCentres what is taken from each visit's outcomes before any arithmetic
 */
public record LinearModel(Trial trial, Design design, boolean byArm, double[] visitCentres) {

    public static LinearModel of(Trial fitted, Design design, boolean byArm) {
        return new LinearModel(fitted, design, byArm, fitted.grid().means());
    }

    public int visits() {
        return visitCentres.length;
    }

    public int groups() {
        return byArm ? trial.arms().count() : 1;
    }

    public int groupOf(int subject) {
        return byArm ? trial.arms().ofSubject()[subject] : 0;
    }

    public boolean isConjugate() {
        return !byArm && design.isMultivariateRegression();
    }

    public MeanAndCovariance emptyDraw() {
        return new MeanAndCovariance(visits(), design.width(), groups());
    }

    /** Writes a subject's residuals, and which are missing. */
    public void residuals(int subject, MeanAndCovariance draw, double[] residuals, boolean[] missing) {
        double[] y = trial.grid().values()[subject];
        for (int j = 0; j < y.length; j++) {
            double[] x = design.row(subject, j);
            missing[j] = Double.isNaN(y[j]);
            residuals[j] = y[j] - visitCentres[j] - Matrices.dot(draw.coefficients()[j], x, x.length);
        }
    }

    /** The estimate of a fit, which is made when it is first needed. */
    public PointEstimate pointEstimate(Supplier<Reml> fit) {
        var parameters = new Lazy<>(() -> {
            MeanAndCovariance estimate = emptyDraw();
            estimate.set(design, fit.get());
            return estimate;
        });
        return subject -> parameters.get().ofSubject(subject, design, trial.arms());
    }

    public LeastSquares leastSquares() {
        var data = new LeastSquares(trial, design, byArm);
        data.include(trial.everyone());
        return data;
    }

    /** The REML fit with the first of these structures that converges. */
    public Reml reml(List<Covariance> structures) {
        return reml(structures, " List simpler structures to fall back on in model.covariance.");
    }

    /** The fit that stands for a Bayesian model where one estimate is needed. */
    public Reml unstructuredReml() {
        return reml(List.of(Covariance.US), "");
    }

    private Reml reml(List<Covariance> structures, String remedy) {
        LeastSquares data = leastSquares();
        var causes = new ArrayList<String>();
        for (Covariance structure : structures) {
            var fit = new Reml(data, structure, visits());
            Reml.Status status = fit.fit();
            if (status == Reml.Status.CONVERGED) {
                return fit;
            }
            causes.add("with " + Spelling.of(structure) + ", " + status.description());
        }
        throw new FitException("REML did not converge: " + String.join("; ", causes) + "." + remedy);
    }

    public FitException singular(int visit) {
        return new FitException("The outcome at visit " + trial.visits().get(visit)
                + " is determined by the covariates and the earlier visits, or too few subjects were seen at all of those, so the covariance is singular."
                + " Leave out a visit, or state model.prior.scale.");
    }

    public static FitException drifted() {
        return new FitException("The chain drifted to a singular covariance: too few subjects were seen at the same"
                + " visits. State model.prior.scale.");
    }
}
