/**
 * Latent growth with dropout that depends on the growth factors, after Daisuke Tanaka and Yuichiro Kanazawa, "Analysis
 * of the Latent Growth Model with Dropout Data: A Bayesian Perspective", University of Tsukuba. Equations (1.6) and
 * steps (MCMC 5) are numbered as there. {@link GrowthChain} lists our steps.
 *
 * <pre>
 * the paper's       in        here            held in
 * y_ti              (1.1)     y_ti            GrowthState.y
 * R_it              sec. 1.2                  GrowthState.seen
 * lambda_t1         (1.2)     lambda_t        GrowthState.loadings; every lambda_t0 is 1
 * eta_0i, eta_1i    (1.2)     eta_i           GrowthState.eta
 * (1, x_i)          (1.3)     z_i             GrowthState.z, with q terms
 * (mu, Gamma)       (1.3)     B               GrowthState.coefficients
 * zeta_i            (1.3)     zeta_i          FactorStep.disturbances
 * phi               (1.6)     phi             GrowthState.dropout
 * psi_epsilon,t     (2.1)     psi_t           GrowthState.residualVariances
 * Psi_zeta          (2.2)     Psi             GrowthState.precision, as O = inverse(Psi)
 * Lambda_0k         (2.5)     tau_t           LatentGrowth.scores
 * H_0epsilon,k      (2.5)     H               GrowthPrior.loadingVariance
 * alpha_0, beta_0   (2.6)     alpha_0, beta_0 GrowthPrior.residualShape, GrowthPrior.residualScale
 * mu_0, Gamma_0     (2.7-8)   B_0             GrowthPrior.coefficientMeans
 * Sigma_0           (2.7)                     GrowthPrior.coefficientPrecisions, inverted
 * H_0zeta           (2.8)     I / c           GrowthPrior.effectPrecision is c
 * inverse(R_0)      (2.9)     S_0             GrowthState.scales, its diagonal
 * rho_0             (2.9)     rho_0           GrowthPrior.covarianceDf
 * phi^0, V          sec. 2.1  phi^0, V        GrowthPrior.dropoutMeans, GrowthPrior.dropoutPrecisions
 * </pre>
 *
 * <p>Under the default prior, which is ours, the chain works with centred outcomes and covariates, and
 * {@link GrowthParameters} undoes that. Visits count from 0 in the code. A row is a subject's place in
 * {@link GrowthState}, and {@link GrowthIndex} names the places of the factors and of phi. Gammas are written
 * Gamma(shape, rate).
 */
@NullMarked
package dev.lacuna.engine.family.growth;

import org.jspecify.annotations.NullMarked;
