package dev.lacuna.engine.family.skewt;

import dev.lacuna.engine.family.sequential.Regressions;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.random.Rng;

/**
 * Step P1 of Tang (2019): each visit's regression on x, W and the earlier visits, weighted by d. With v_i = (x_i, W_i,
 * y_i1, ..., y_ij), the outcomes being less their common effects, and t_j = (-theta_j, 1):
 *
 * <pre>
 * D_j = E_j + the sum over s_i >= j of d_i v_i v_i'
 * p(theta_j, gamma_j | rest) is as gamma_j^((n_j + n_w + 2j + r* + k - p - 3) / 2) exp(-gamma_j t_j' D_j t_j / 2)
 * </pre>
 *
 * E_j is what the prior adds. Item 2 of A.3 gives this for the t model, but prints -1 in the power for n_j - 3.
 *
 * <p>Not final, so that a test can put back the paper's {@link #weightExponent}.
 */
class RegressionStep {
    final CurrentPrior prior;

    private final SkewT model;
    private final SkewTDraw draw;
    private final Augmented data;
    private final Rng rng;
    private final int p;
    private final int q;

    /** Places in v: x has the first q, then comes W if the model is skewed, and then the outcomes. */
    private final int skewingPlace;

    private final int firstOutcome;

    /** Work space, by place: one imaginary subject's v. Their W is 0. */
    private final double[] imaginaryRow;

    /** E_p but for W's entry, as a lower triangle by place and place. Each E_j is a leading block. */
    private final double[][] priorProducts;

    /** D_j for the visit in hand, likewise. */
    private final double[][] products;

    private final Cholesky factor;
    private final Regressions regressions;

    /** By visit and place, up to the first outcome: (alpha_j, psi_j), the marginal coefficients of x and W. */
    private final double[][] marginal;

    RegressionStep(SkewT model, SkewTDraw draw, Augmented data, Rng rng) {
        this.model = model;
        this.draw = draw;
        this.data = data;
        this.rng = rng;
        prior = new CurrentPrior(model, draw, rng);
        p = model.visits();
        q = model.normal().design().perVisit();
        skewingPlace = q;
        firstOutcome = q + model.skewingTerms();
        int places = firstOutcome + p;
        imaginaryRow = new double[places];
        priorProducts = Matrices.triangle(places);
        products = Matrices.triangle(places);
        factor = new Cholesky(places);
        regressions = new Regressions(firstOutcome, p);
        marginal = new double[p][firstOutcome];
    }

    void update() {
        setPriorProducts();
        double[][][] dataProducts = data.columns.crossProducts(model.heavy() ? data.weights : null);
        for (int j = 0; j < p; j++) {
            Matrices.add(dataProducts[j], priorProducts, products);
            if (model.skewed()) {
                products[skewingPlace][skewingPlace] += prior.skewnessPrecisions[j];
            }
            if (!factor.factor(products, firstOutcome + j + 1)) {
                throw model.normal().singular(j);
            }
            regressions.draw(j, factor, model.prior().posteriorDf(j, data.columns.count(j), q), rng);
        }
        regressions.coefficients(marginal);
        regressions.root(draw.root());
        for (int j = 0; j < p; j++) {
            System.arraycopy(marginal[j], 0, draw.normal.coefficients()[j], 0, q);
            draw.skewness[j] = model.skewed() ? marginal[j][skewingPlace] : 0;
        }
    }

    /** E of A.3: the imaginary subjects' sum of v v', plus A_w in the outcomes' block. */
    private void setPriorProducts() {
        Matrices.clear(priorProducts);
        for (CurrentPrior.PriorSubject subject : prior.imaginary) {
            System.arraycopy(subject.terms(), 0, imaginaryRow, 0, q);
            for (int j = 0; j < p; j++) {
                imaginaryRow[firstOutcome + j] = subject.outcomes()[j] - commonEffect(j, subject.terms());
            }
            Matrices.addOuter(priorProducts, 1, imaginaryRow, imaginaryRow.length);
        }
        for (int j = 0; j < p; j++) {
            for (int t = 0; t <= j; t++) {
                priorProducts[firstOutcome + j][firstOutcome + t] += prior.scale[j][t];
            }
        }
    }

    /** eta'z. The common terms follow the q per-visit ones. */
    private double commonEffect(int visit, double[] terms) {
        double[] coefficients = draw.normal.coefficients()[visit];
        double sum = 0;
        for (int term = q; term < coefficients.length; term++) {
            sum += coefficients[term] * terms[term];
        }
        return sum;
    }

    /**
     * The l of {@link ExpansionStep}'s PX1, whose g has the power l - 1: l = (n (nu + k) - p (n_w + r* + k)) / 2. The
     * last line of Tang (2019), A.1.2 prints that power 1/2 larger, and item 4 of A.3 has nu for n nu.
     */
    double weightExponent() {
        int k = model.skewingTerms();
        return (data.rows() * (draw.nu + k) - p * (model.prior().df() + prior.imaginary.length + k)) / 2;
    }
}
