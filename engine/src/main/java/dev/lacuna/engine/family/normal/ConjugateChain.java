package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.family.continuous.NormalParameters;
import dev.lacuna.engine.family.sequential.Gaps;
import dev.lacuna.engine.family.sequential.MeanAndCovariance;
import dev.lacuna.engine.family.sequential.MonotoneData;
import dev.lacuna.engine.family.sequential.Regressions;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.random.Rng;
import java.util.Arrays;

/**
 * Monotone data augmentation (Tang 2016, appendix A.1; Tang 2025, section 2.3). An iteration has two steps.
 *
 * <pre>
 * P  theta_j, gamma_j | monotone data ~ NG(f_j, D_j), for each j     Tang 2016, eq. 19; Tang 2025, eq. 8
 * I  each subject's gaps | theta, gamma, the observed ~ normal        Tang 2016, eq. 20
 * </pre>
 *
 * <p>Full augmentation (Tang 2016, eq. 21) is the same with every visit held, so that those after dropout are gaps too.
 */
final class ConjugateChain implements Chain {
    private final LinearModel model;
    private final Rng rng;
    private final MonotoneData data;

    /** f_j by visit. */
    private final double[] df;

    private final Regressions regressions;
    private final MeanAndCovariance draw;
    private final NormalParameters reported;

    ConjugateChain(NormalPosterior posterior, Rng rng) {
        this.rng = rng;
        model = posterior.model();
        int q = model.design().width();
        double[][] prior = posterior.prior().crossProducts(model.design().centres(), model.visitCentres());
        int[] held = posterior.held();
        data = new MonotoneData(
                q, model.visits(), rows(model, held), Gaps.of(model.trial().grid(), held), prior);
        data.start(rng);
        df = new double[model.visits()];
        Arrays.setAll(df, j -> posterior.prior().posteriorDf(j, data.count(j), q));
        regressions = new Regressions(q, model.visits());
        draw = model.emptyDraw();
        reported = new NormalParameters(model);
    }

    /** Each subject's centred z = (x, y), cut after the visits held, with zeros in the gaps. */
    private static double[][] rows(LinearModel model, int[] held) {
        int q = model.design().width();
        var rows = new double[held.length][];
        for (int i = 0; i < held.length; i++) {
            rows[i] = Arrays.copyOf(model.design().row(i), q + held[i]);
            for (int j = 0; j < held[i]; j++) {
                double y = model.trial().grid().values()[i][j];
                rows[i][q + j] = Double.isNaN(y) ? 0 : y - model.visitCentres()[j];
            }
        }
        return rows;
    }

    @Override
    public void step(boolean tuning) {
        drawRegressions();
        if (!data.drawGaps(regressions, rng)) {
            throw LinearModel.drifted();
        }
    }

    private void drawRegressions() {
        int singularVisit = data.factor();
        if (singularVisit >= 0) {
            throw model.singular(singularVisit);
        }
        for (int j = 0; j < df.length; j++) {
            regressions.draw(j, data.factorOf(j), df[j], rng);
        }
    }

    @Override
    public void parameters(double[] into) {
        reported.write(marginalForm(), into);
    }

    @Override
    public void draw(double[] into) {
        marginalForm().write(into);
    }

    /** The regressions as (alpha, Sigma). The next call overwrites it. */
    private MeanAndCovariance marginalForm() {
        regressions.coefficients(draw.coefficients());
        regressions.root(draw.rootOf(0));
        return draw;
    }
}
