/**
 * Binary and ordinal outcomes: the multivariate probit model of Tang (2025), sections 3 and 5.
 * {@link dev.lacuna.engine.family.sequential} has the full reference, and the symbols of the sequential regressions.
 * The paper puts a ring over what belongs to the identified model, and writes the expanded model without one.
 *
 * <pre>
 * Tang (2025)            in comments   here
 * w_ij, from 1 to K                    Probit.category, from 0 to K - 1
 * K                      K             categories
 * y_ij with a ring       z_ij          ProbitChain.data.outcome(j), by row
 * alpha with a ring      A             ProbitState.coefficients, for centred columns
 * c_jk with a ring       c_jk          ProbitState.cutpoints[j][k], with the paper's k
 * R                      R             ProbitState.root is T, with inverse(R) = T'T
 * R^jj                   R^jj          ProbitState.precision(j)
 * d_j                    d_j           ExpandedStep: drawn into priorProducts; its root is read back into scales
 * theta_j, gamma_j       the same      ExpandedStep.regressions
 * nu0, M, r, alpha_0     A0 = alpha_0  ProbitPrior.conjugate
 * V_c                    V             1 / ProbitPrior.cutpointPrecision; the cut-points' prior mean is 0
 * g                      g             ProbitPrior.logFactor
 * phi                    phi           ProbitPrior.logWeight
 * </pre>
 *
 * <p>{@code ProbitChain} lists the steps. {@code ExpandedStep} and {@code ProbitPrior} say where they correct the
 * paper.
 */
@NullMarked
package dev.lacuna.engine.family.probit;

import org.jspecify.annotations.NullMarked;
