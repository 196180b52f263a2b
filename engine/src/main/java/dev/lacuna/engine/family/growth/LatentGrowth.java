package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.trial.Trial;

/**
 * The model y_ti = eta_0i + lambda_t eta_1i + N(0, psi_t), with eta_i ~ N(B z_i, Psi), and the logit of leaving after
 * visit t equal to phi'(1, y_ti, eta_0i, eta_1i): equations (1.1), (1.3) and (1.6) of Tanaka and Kanazawa.
 *
 * @param scores tau, by visit: the time scores, 0 and 1 at the first two visits
 * @param free whether the later loadings are estimated
 * @param dropoutTerms how many of phi's entries are estimated: 4, 2 or 0
 */
record LatentGrowth(Trial trial, Design design, double[] scores, boolean free, int dropoutTerms, GrowthPrior prior) {

    int visits() {
        return scores.length;
    }
}
