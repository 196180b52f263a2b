/**
 * Crossover trials with several responses, after Savita Pareek, Kalyan Das and Siuli Mukhopadhyay, "Likelihood-based
 * Missing Data Analysis in Crossover Trials". The model is their equation (1), or (2) in matrices. They work sequence
 * by sequence. Subjects are independent, so here each formula is for one subject k.
 *
 * <pre>
 * the paper's          in          here        held in
 * y_ik                 (1), (2)    y_k         EffectColumns.values, less a centre
 * X_ik                 (2)         X_k         EffectColumns.columns, as the columns that are 1
 * mu, pi, tau, g       (1)         beta        Estimates.beta
 * sigma_e^2            (1)         ve          Estimates.error
 * sigma_s^2            (1)         vs          Estimates.subject
 * s_ik, or b_i         (1), (2)    b_k         integrated out; drawn in Completions
 * b_0i                 (4)         u_k, m_k    Estimates.effectMean: given all values, or the observed ones
 * Sigma_0i             (4)         v, v_k      Estimates.effectVariance, likewise
 * p m                  section 3   J           EffectColumns.values[k].length, the planned values
 * l_i                  section 4   n_k         Estimates.Residuals.count, the observed ones
 * c_i                  section 4               twice MonteCarloEm.PAIRS
 * </pre>
 *
 * <p>The paper's baseline is each factor's last level, and ours is its first. These symbols are ours: rho = vs / ve,
 * a_k = ve + n_k vs, and r_k for the observed residuals y_k - X_k beta. A place is an index into a subject's planned
 * values.
 *
 * <p>The paper has no REML and no subject-by-period variance vp. {@code RestrictedFit} adds both, for the estimates.
 */
@NullMarked
package dev.lacuna.engine.family.crossover;

import org.jspecify.annotations.NullMarked;
