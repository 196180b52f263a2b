package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.model.Label;
import dev.lacuna.engine.model.Posterior;
import dev.lacuna.engine.model.sequential.ConjugatePrior;
import dev.lacuna.engine.model.sequential.MonotoneData;
import dev.lacuna.engine.model.sequential.Regressions;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/** The normal model's posterior, by monotone or full data augmentation (Tang 2016; Tang 2025, section 2). */
final class ConjugatePosterior implements Posterior {
    private static final int MOST_EM_STEPS = 10_000;

    private final Trial trial;
    private final Design design;
    private final ConjugatePrior prior;
    private final boolean full;
    private final double[] visitCentres;
    private final int p;
    private final int q;

    ConjugatePosterior(Trial trial, Design design, ConjugatePrior prior, boolean full) {
        this.trial = trial;
        this.design = design;
        this.prior = prior;
        this.full = full;
        visitCentres = trial.outcome().means();
        p = trial.visitCount();
        q = design.width();
    }

    @Override
    public List<Label> labels() {
        return NormalParameters.labels(trial.visits(), design);
    }

    @Override
    public int drawSize() {
        return NormalDraw.size(p, q);
    }

    @Override
    public Chain chain(Rng rng) {
        return new Augmentation(rng);
    }

    /** The maximum likelihood estimate, by EM on the same regressions. */
    NormalDraw maximumLikelihood() {
        var data = new MonotoneData(q, p, rows(false), Matrices.triangle(q + p));
        var regressions = new Regressions(q, p);
        double previous = Double.NaN;
        for (int step = 0; step < MOST_EM_STEPS; step++) {
            factor(data);
            double logPrecision = 0;
            for (int j = 0; j < p; j++) {
                regressions.maximise(j, data.factorOf(j), data.count(j));
                logPrecision += FastMath.log(regressions.row(j)[q + j]);
            }
            if (Math.abs(logPrecision - previous) < 1e-11) {
                var estimate = new NormalDraw(p, q);
                estimate.set(regressions);
                return estimate;
            }
            previous = logPrecision;
            if (!data.expectGaps(regressions)) {
                break;
            }
        }
        throw new FitException("MCR needs the maximum likelihood fit, and EM did not converge to it.");
    }

    private List<double[]> rows(boolean toLastVisit) {
        var rows = new ArrayList<double[]>();
        for (int i = 0; i < trial.subjectCount(); i++) {
            int held = toLastVisit ? p : trial.outcome().visitsBeforeDropout(i);
            if (held > 0) {
                double[] z = Arrays.copyOf(design.row(i), q + held);
                for (int j = 0; j < held; j++) {
                    z[q + j] = trial.outcome().values()[i][j] - visitCentres[j];
                }
                rows.add(z);
            }
        }
        return rows;
    }

    private void factor(MonotoneData data) {
        int singular = data.factor();
        if (singular >= 0) {
            throw new FitException("The outcome at visit " + trial.visits().get(singular)
                    + " is determined by the covariates and the earlier visits, so the covariance is singular."
                    + " Leave out a visit, or state model.prior.scale.");
        }
    }

    private final class Augmentation implements Chain {
        private final Rng rng;
        private final MonotoneData data =
                new MonotoneData(q, p, rows(full), prior.crossProducts(design.centres(), visitCentres));
        private final Regressions regressions = new Regressions(q, p);
        private final NormalDraw draw = new NormalDraw(p, q);
        private final NormalParameters reported = new NormalParameters(design, visitCentres);

        Augmentation(Rng rng) {
            this.rng = rng;
            data.start(rng);
        }

        @Override
        public void step() {
            factor(data);
            for (int j = 0; j < p; j++) {
                regressions.draw(j, data.factorOf(j), prior.posteriorDf(j, data.count(j), q), rng);
            }
            if (!data.drawGaps(regressions, rng)) {
                throw new FitException("The chain drifted to a singular covariance: too few subjects were seen at"
                        + " the same visits. State model.prior.scale.");
            }
        }

        @Override
        public void parameters(double[] into) {
            draw.set(regressions);
            reported.write(draw, into);
        }

        @Override
        public void draw(double[] into) {
            draw.write(into);
        }
    }
}
