package dev.lacuna.engine.simulate;

import org.apache.commons.math3.util.FastMath;

/**
 * The hazard of leaving just before a visit: its rate, with each coefficient as a log odds ratio. With none it is MCAR,
 * with {@code previous} alone MAR, and with any other informative.
 *
 * @param rates by visit, for outcomes at the centre and growth factors at the control's means
 * @param previous per unit of the last observed outcome
 * @param current per unit of the outcome that this visit would have had
 * @param intercept with {@code slope}, per unit of the subject's growth factor
 */
public record Dropout(double[] rates, double centre, double previous, double current, double intercept, double slope) {

    /**
     * The chance p with logit(p) = logit(rate) + the log odds ratios times their terms.
     *
     * @param factors the subject's, less the control's means
     */
    double hazard(int visit, double last, double next, GrowthFactors factors) {
        if (rates[visit] == 0) {
            return 0;
        }
        double logRatio = previous * (last - centre)
                + current * (next - centre)
                + intercept * factors.intercept()
                + slope * factors.slope();
        return rates[visit] / (rates[visit] + (1 - rates[visit]) * FastMath.exp(-logRatio));
    }
}
