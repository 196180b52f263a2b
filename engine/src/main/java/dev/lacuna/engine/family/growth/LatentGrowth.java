package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.trial.Trial;

/**
 * The model y_ti = eta_0i + lambda_t eta_1i + N(0, psi_t), with eta_i ~ N(B z_i, Psi), and the logit of leaving after
 * visit t equal to f'(1, y_ti, eta_0i, eta_1i).
 *
 * @param scores the time scores, 0 and 1 at the first two visits
 * @param free whether the later loadings are estimated
 * @param dropoutTerms how many of f are estimated: 4, 2 or 0
 */
record LatentGrowth(Trial trial, Design design, double[] scores, boolean free, int dropoutTerms, GrowthPrior prior) {

    int visits() {
        return scores.length;
    }
}
