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
 * For models that are not conjugate: those with common or time-varying covariates, or a covariance for each arm. This
 * sampler is ours. Its first block is the coefficients and the gaps, and its second is the covariances.
 *
 * <pre>
 * 1a  coefficients | Sigma, the observed, with the gaps integrated out
 * 1b  gaps | coefficients, Sigma, the observed
 * 2   Sigma | coefficients, the monotone data
 * </pre>
 */
final class TwoBlockChain implements Chain {
    private final LinearModel model;
    private final Rng rng;
    private final int p;
    private final int groups;

    /** The prior's A, by visit and visit. */
    private final double[][] scale;

    /** The observed data, with the prior's r imaginary subjects. */
    private final LeastSquares data;

    private final Pattern[] withoutGaps;
    private final Gapped[] gapped;

    /** f_j, by group and visit. */
    private final double[][] df;

    /** b: alpha and eta together, placed as {@code Design.coefficient} says. */
    private final double[] coefficients;

    /** Sigma by group, visit and visit; only lower triangles are set. */
    private final double[][][] covariances;

    /**
     * By group and visit j: a lower triangle of the sum of e e', e being the residuals up to j. Step 1 sums over the
     * subjects whose last visit is j. Step 2 adds the later ones and A, which makes it D_j.
     */
    private final double[][][][] residualProducts;

    /** The Cholesky factor of the Sigma in hand. */
    private final double[][] lower;

    /** e by visit, for the subject in hand. */
    private final double[] residuals;

    /** By visit: standard normals for that subject's gaps. */
    private final double[] noise;

    private final Cholesky factor;
    private final ConditionalNormal conditional;
    private final Regressions regressions;
    private final MeanAndCovariance draw;
    private final NormalParameters reported;

    /** @param missing by visit, for the visits held */
    private record Gapped(int subject, int group, int held, boolean[] missing) {}

    TwoBlockChain(NormalPosterior posterior, Rng rng) {
        this.rng = rng;
        model = posterior.model();
        p = model.visits();
        groups = model.groups();
        ConjugatePrior prior = posterior.prior();
        scale = prior.scale();
        data = model.leastSquares();
        prior.imaginarySubjects(model.design().centres(), model.visitCentres()).forEach(data::addImaginary);
        withoutGaps = data.patterns().stream()
                .filter(pattern -> pattern.visits().length == (posterior.full() ? p : pattern.lastVisit() + 1))
                .toArray(Pattern[]::new);
        int[] held = posterior.held();
        gapped = findGapped(held);
        int[][] counts = counts(held);
        df = new double[groups][p];
        covariances = new double[groups][p][p];
        residualProducts = new double[groups][p][][];
        for (int group = 0; group < groups; group++) {
            for (int j = 0; j < p; j++) {
                df[group][j] = prior.posteriorDf(j, counts[group][j], 0);
                residualProducts[group][j] = Matrices.triangle(j + 1);
            }
        }
        coefficients = new double[data.size()];
        lower = Matrices.triangle(p);
        residuals = new double[p];
        noise = new double[p];
        factor = new Cholesky(p);
        conditional = new ConditionalNormal(p);
        regressions = new Regressions(0, p);
        reported = new NormalParameters(model);
        draw = model.emptyDraw();
        startCovariances();
    }

    /** n_j, by group and visit. */
    private int[][] counts(int[] held) {
        var counts = new int[groups][p];
        for (int i = 0; i < held.length; i++) {
            for (int j = 0; j < held[i]; j++) {
                counts[model.groupOf(i)][j]++;
            }
        }
        return counts;
    }

    private Gapped[] findGapped(int[] held) {
        var found = new ArrayList<Gapped>();
        for (int i = 0; i < held.length; i++) {
            var missing = new boolean[held[i]];
            boolean any = false;
            for (int j = 0; j < held[i]; j++) {
                missing[j] = !model.trial().grid().isObserved(i, j);
                any |= missing[j];
            }
            if (any) {
                found.add(new Gapped(i, model.groupOf(i), held[i], missing));
            }
        }
        return found.toArray(Gapped[]::new);
    }

    /** Uncorrelated visits, with SDs scattered about the observed ones so that chains start apart. */
    private void startCovariances() {
        for (int group = 0; group < groups; group++) {
            for (int j = 0; j < p; j++) {
                double sd = Math.sqrt(model.trial().grid().variance(j) + scale[j][j]) * (0.5 + rng.uniform());
                draw.rootOf(group)[j][j] = 1 / sd;
            }
        }
    }

    @Override
    public void step(boolean tuning) {
        drawCoefficients();
        sumResidualsWithoutGaps();
        for (Gapped subject : gapped) {
            drawGaps(subject, residuals);
            Matrices.addOuter(residualProducts[subject.group][subject.held - 1], 1, residuals, subject.held);
        }
        for (int group = 0; group < groups; group++) {
            drawCovariance(group);
        }
    }

    /** Step 1a: b ~ N(Phi X'inverse(V) y, Phi), where Phi = inverse(X'inverse(V) X) and V is the covariance of y. */
    private void drawCoefficients() {
        for (int group = 0; group < groups; group++) {
            Matrices.covariance(draw.rootOf(group), lower, covariances[group]);
        }
        if (!data.factor(covariances)) {
            throw LinearModel.drifted();
        }
        data.solve(coefficients, rng);
        draw.setCoefficients(model.design(), coefficients);
    }

    private void sumResidualsWithoutGaps() {
        for (double[][][] ofGroup : residualProducts) {
            for (double[][] sums : ofGroup) {
                Matrices.clear(sums);
            }
        }
        for (Pattern pattern : withoutGaps) {
            pattern.addResidualProducts(coefficients, residualProducts[pattern.group()][pattern.lastVisit()]);
        }
    }

    /** Step 1b: writes a subject's residuals, with the gaps' drawn from their normal (Tang 2016, eq. 20). */
    private void drawGaps(Gapped gaps, double[] into) {
        double[] y = model.trial().grid().values()[gaps.subject];
        for (int j = 0; j < gaps.held; j++) {
            if (gaps.missing[j]) {
                noise[j] = rng.normal();
            } else {
                double[] x = model.design().row(gaps.subject, j);
                into[j] = y[j] - model.visitCentres()[j] - Matrices.dot(draw.coefficients()[j], x, x.length);
            }
        }
        conditional.fill(into, gaps.missing, 0, gaps.held, draw.rootOf(gaps.group), noise);
    }

    /**
     * Step 2: beta_j, gamma_j ~ NG(f_j, D_j) for each j. This is eq. 8 of Tang (2025) for the residuals, which have no
     * covariates: f_j = n_j + r + nu0 + j - p, and D_j = A + sum of e e' over those n_j + r real and imaginary
     * subjects.
     */
    private void drawCovariance(int group) {
        for (int j = p - 1; j >= 0; j--) {
            double[][] sums = residualProducts[group][j];
            Matrices.addScaled(sums, 1, j == p - 1 ? scale : residualProducts[group][j + 1]);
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
