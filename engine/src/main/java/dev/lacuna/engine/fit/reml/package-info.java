/**
 * The mixed model for repeated measures by restricted maximum likelihood: y ~ N(X beta, V), where V has a block of
 * Sigma for each subject.
 *
 * <pre>
 * symbol   meaning                                           here
 * theta    the parameters of Sigma, for each group           Reml.theta, Structure
 * V_r      dV / dtheta_r; V_rs is the second derivative      Structure.derivative
 * W        inverse(V), or a pattern's block of it            Pattern.precision
 * Phi      inverse(X'W X)                                    Reml.phi
 * r        y - X beta                                        Pattern.residualProduct
 * D        -2 log L, less its constant                       Reml.deviance
 * P_r      X'W V_r W X                                       SmallSample.phiP holds Phi P_r
 * Q_rs     X'W V_r W V_s W X                                 KenwardRoger
 * R_rs     X'W V_rs W X                                      KenwardRoger
 * w_rs     the covariance of the estimate of theta           ThetaCovariance
 * </pre>
 *
 * <p>The last four are Kenward and Roger's (1997), as the vignette "Kenward-Roger" of the R package mmrm sets them out.
 * There P_r has the opposite sign, which cancels in the adjustment and the df; V is Omega, and w is W.
 */
@NullMarked
package dev.lacuna.engine.fit.reml;

import org.jspecify.annotations.NullMarked;
