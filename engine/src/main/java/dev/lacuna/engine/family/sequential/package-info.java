/**
 * The multivariate normal as sequential regressions, which the families share. The notation is that of Tang (2025),
 * section 2, but visits are counted from 0 in code and from 1 in formulas.
 *
 * <pre>
 * symbol            meaning                                         here
 * p, q              visits, covariates                              visits, covariates
 * s_i               the visits that a chain holds for subject i     held
 * n_j               subjects with s_i of j or more                  count(j)
 * z_ij              (x_i, y_i1..y_ij), row i of Z_j                 z
 * alpha             marginal coefficients (eq. 1)                   MeanAndCovariance.coefficients
 * theta_j           (alpha~_j, beta_j): visit j on x and the
 *                   earlier visits (eq. 2)                          in h_j
 * gamma_j           that regression's precision                     in h_j
 * h_j               sqrt(gamma_j) (-theta_j, 1) (Corollary 1a)      Regressions.row(j)
 * nu0, A            the inverse-Wishart prior (eq. 3)               ConjugatePrior.df, scale
 * M, alpha0, r      the matrix-normal prior (eq. 3)                 ConjugatePrior.covariates, outcomes, rank
 * D_0               the prior's cross-products (eq. 7)              ConjugatePrior.crossProducts
 * f_j               the posterior's df (eq. 8)                      ConjugatePrior.posteriorDf
 * D_j = B B'        the posterior's cross-products (eq. 8, 21)      MonotoneData.factorOf(j) is B
 * </pre>
 *
 * <p>A covariance is held as its {@code root} T = diag(sqrt(gamma)) U, for the U of section 2.2. T is lower triangular,
 * inverse(Sigma) = T'T, and row j of T is the part of h_j that follows the covariates.
 *
 * <p>Tang (2025) is arXiv 2512.06621, "Monotone data augmentation algorithm for longitudinal continuous, binary and
 * ordinal outcomes: a unifying approach". Tang (2016) is the preprint of 8 July 2016, "An efficient multiple imputation
 * algorithm for control-based and delta-adjusted pattern mixture models using SAS". Equation numbers are those of
 * these versions.
 */
@NullMarked
package dev.lacuna.engine.family.sequential;

import org.jspecify.annotations.NullMarked;
