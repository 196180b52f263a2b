package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.continuous.NormalParameters;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.family.sequential.Regressions;
import dev.lacuna.engine.fit.reml.LeastSquares;
import dev.lacuna.engine.fit.reml.Pattern;
import dev.lacuna.engine.impute.ConditionalNormal;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import java.util.ArrayList;

/**
 * For models that are not conjugate. It draws the coefficients given the covariances, with the gaps integrated out;
 * then the gaps; then each covariance, from the sequential regressions of the residuals.
 */
final class TwoBlockChain implements Chain {
    private final LinearModel model;
    private final Rng rng;
    private final int p;
    private final double[][] scale;
    private final LeastSquares data;
    private final Pattern[] withoutGaps;
    private final Gapped[] gapped;
    private final double[][] df;
    private final double[] beta;
    private final double[][][] covariances;
    private final double[][][][] byLastVisit;
    private final double[][] lower;
    private final double[] residuals;
    private final double[] noise;
    private final Cholesky factor;
    private final ConditionalNormal conditional;
    private final Regressions regressions;
    private final MeanAndCovariance draw;
    private final NormalParameters reported;

    private record Gapped(int subject, int group, int held, boolean[] missing) {}

    TwoBlockChain(NormalPosterior posterior, Rng rng) {
        this.rng = rng;
        model = posterior.model();
        p = model.visits();
        ConjugatePrior prior = posterior.prior();
        scale = prior.scale();
        data = model.leastSquares();
        prior.imaginarySubjects(model.design().centres(), model.visitCentres()).forEach(data::addImaginary);
        withoutGaps = data.patterns().stream()
                .filter(pattern -> pattern.visits().length
                        == (posterior.full() ? p : pattern.visits()[pattern.visits().length - 1] + 1))
                .toArray(Pattern[]::new);
        var counts = new int[model.groups()][p];
        gapped = findGapped(posterior, counts);
        df = new double[model.groups()][p];
        covariances = new double[model.groups()][p][p];
        byLastVisit = new double[model.groups()][p][][];
        draw = model.emptyDraw();
        for (int group = 0; group < df.length; group++) {
            for (int j = 0; j < p; j++) {
                df[group][j] = prior.posteriorDf(j, counts[group][j], 0);
                byLastVisit[group][j] = Matrices.triangle(j + 1);
                double sd = Math.sqrt(model.trial().grid().variance(j) + scale[j][j]) * (0.5 + rng.uniform());
                draw.rootOf(group)[j][j] = 1 / sd;
            }
        }
        beta = new double[data.size()];
        lower = Matrices.triangle(p);
        residuals = new double[p];
        noise = new double[p];
        factor = new Cholesky(p);
        conditional = new ConditionalNormal(p);
        regressions = new Regressions(0, p);
        reported = new NormalParameters(model);
    }

    /** Also counts each group's n_j. */
    private Gapped[] findGapped(NormalPosterior posterior, int[][] counts) {
        var found = new ArrayList<Gapped>();
        int[] held = posterior.held();
        for (int i = 0; i < model.trial().subjectCount(); i++) {
            var missing = new boolean[held[i]];
            boolean any = false;
            for (int j = 0; j < missing.length; j++) {
                counts[model.groupOf(i)][j]++;
                missing[j] = !model.trial().grid().isObserved(i, j);
                any |= missing[j];
            }
            if (any) {
                found.add(new Gapped(i, model.groupOf(i), missing.length, missing));
            }
        }
        return found.toArray(Gapped[]::new);
    }

    @Override
    public void step(boolean tuning) {
        drawCoefficients();
        for (Pattern pattern : withoutGaps) {
            pattern.addResidualProducts(beta, byLastVisit[pattern.group()][pattern.visits().length - 1]);
        }
        for (Gapped subject : gapped) {
            drawGaps(subject);
        }
        for (int group = 0; group < df.length; group++) {
            drawCovariance(group);
        }
    }

    private void drawCoefficients() {
        for (int group = 0; group < df.length; group++) {
            Matrices.covariance(draw.rootOf(group), lower, covariances[group]);
            for (int j = 0; j < p; j++) {
                Matrices.clear(byLastVisit[group][j]);
            }
        }
        if (!data.factor(covariances)) {
            throw LinearModel.drifted();
        }
        data.solve(beta, rng);
        draw.setCoefficients(model.design(), beta);
    }

    private void drawGaps(Gapped gaps) {
        double[] y = model.trial().grid().values()[gaps.subject];
        for (int j = 0; j < gaps.held; j++) {
            if (gaps.missing[j]) {
                noise[j] = rng.normal();
            } else {
                double[] x = model.design().row(gaps.subject, j);
                residuals[j] = y[j] - model.visitCentres()[j] - Matrices.dot(draw.coefficients()[j], x, x.length);
            }
        }
        conditional.fill(residuals, gaps.missing, 0, gaps.held, draw.rootOf(gaps.group), noise);
        Matrices.addOuter(byLastVisit[gaps.group][gaps.held - 1], 1, residuals, gaps.held);
    }

    private void drawCovariance(int group) {
        for (int j = p - 1; j >= 0; j--) {
            double[][] sums = byLastVisit[group][j];
            Matrices.addScaled(sums, 1, j == p - 1 ? scale : byLastVisit[group][j + 1]);
            if (!factor.factor(sums, j + 1)) {
                throw model.singular(j);
            }
            regressions.draw(j, factor, df[group][j], rng);
        }
        regressions.root(draw.rootOf(group));
    }

    @Override
    public void parameters(double[] into) {
        reported.write(draw, into);
    }

    @Override
    public void draw(double[] into) {
        draw.write(into);
    }
}
