/**
 * The t, skew-normal and skew-t families, after Yongqiang Tang (2019), "A monotone data augmentation algorithm for
 * longitudinal data analysis via multivariate skew-t, skew-normal or t distributions", arXiv 1906.04844. Only its
 * abstract and appendix were available, so sections (A.1.1) and equations (19) are the appendix's, and a step that the
 * appendix names but does not state is marked as reconstructed. {@link SkewTChain} lists the steps.
 *
 * <pre>
 * symbol              is                                        held in
 * p, q, n             visits, per-visit terms, subjects         SkewT.visits(), Design.perVisit(), Augmented.rows()
 * n_j                 subjects whose last visit s_i >= j        Augmented.columns.count(j)
 * alpha, eta          per-visit and common coefficients         SkewTDraw.normal.coefficients()
 * theta_j, gamma_j    visit j's regression, and its precision   RegressionStep.regressions
 * Sigma               the scale matrix                          SkewTDraw.root(), as T
 * psi, nu             skewness, degrees of freedom              SkewTDraw.skewness, SkewTDraw.nu
 * d_i, W_i            a subject's weight and skewing variable   Augmented.weights, Augmented.skewing
 * y_io, y_im          observed outcomes, and those in gaps      Augmented.columns.outcome(j), less Z_i eta
 * n_w, A_w            df and scale of Sigma's prior             SkewT.prior().df(), CurrentPrior.scale
 * M, r*               alpha's prior precision, and its rank     CurrentPrior.imaginary, SkewT.prior().rank()
 * d_psi_j             mixes the skewness prior                  CurrentPrior.skewnessPrecisions, times 4 / pi^2
 * mu_wi1, L_w11       W_i's location and root precision         SubjectDistances.means, SubjectDistances.rootPrecisions
 * b_d - nu            a subject's squared distance              SubjectDistances.distances
 * o_i + k             observed outcomes, and W_i                SubjectDistances.dimensions
 * </pre>
 *
 * <p>These symbols are ours:
 *
 * <pre>
 * k     1 if the model is skewed, and otherwise 0. The paper's r is r* + k
 * T     lower triangular, with inverse(Sigma) = T'T. Row j is sqrt(gamma_j) (-beta_j1, ..., -beta_j,j-1, 1)
 * e_i   y_i - alpha x_i - Z_i eta, which is Augmented.residuals
 * u_i   T e_i, the whitened residuals
 * b     T psi, the whitened skewness: b_j is sqrt(gamma_j) times the paper's underlined psi_j
 * </pre>
 *
 * <p>Outcomes and terms are centred. Visits count from 0 in the code and from 1 in formulas. A row is a subject's place
 * in {@link Augmented}. Normals are written N(mean, variance), and gammas Gamma(shape, rate).
 */
@NullMarked
package dev.lacuna.engine.family.skewt;

import org.jspecify.annotations.NullMarked;
