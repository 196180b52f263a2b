/**
 * The normal family: y_i ~ N(alpha x_i + Z_i eta, Sigma). Without eta, that is eq. 1 of Tang (2016) and of Tang (2025).
 * {@link dev.lacuna.engine.family.sequential} has the full references, and the symbols of the sequential regressions.
 *
 * <pre>
 * Tang (2025)        Tang (2016)        here
 * x_i                x_i                Design.row, centred
 * y_ij               y_ij               the trial's outcome less its visit's centre
 * s_i                r_i                held; p for everybody under full augmentation
 * Y_i                Y_m1               the gaps
 * alpha              alpha              draw.coefficients, by visit and term; eta follows in each row
 * Sigma              Sigma              draw.rootOf(group) is T, with inverse(Sigma) = T'T
 * theta_j, gamma_j   theta_j, gamma_j   regressions
 * alpha~_j, beta_j   the same, with     reported as sequentialCoefficient, and gamma_j as precision
 *                    alpha underlined
 * f_j                                   df
 * D_j                D_j                ConjugateChain.data, TwoBlockChain.residualProducts
 * A, nu0, alpha0, M  A, nu0, alpha0, M  ConjugatePrior
 * </pre>
 *
 * <p>The sampler for eta, for covariates that vary with time and for a Sigma in each arm is not in the papers: see
 * {@code TwoBlockChain}.
 */
@NullMarked
package dev.lacuna.engine.family.normal;

import org.jspecify.annotations.NullMarked;
