package dev.lacuna.io.equivariance;

import dev.lacuna.engine.results.Estimate;

/** How near two estimates of one quantity must be. */
enum Closeness {
    /** But for floating-point error and the convergence of fits. */
    EXACT {
        @Override
        boolean holds(Estimate expected, Estimate found) {
            double slack = 1e-5 * expected.se();
            return Math.abs(found.estimate() - expected.estimate()) <= slack
                    && Math.abs(found.se() - expected.se()) <= slack
                    && Math.abs(found.upper() - found.lower() - (expected.upper() - expected.lower())) <= 10 * slack;
        }
    },

    /**
     * Within 5 Monte Carlo errors of their difference, and with standard errors within a factor of 1.5. Taking that
     * difference as t with 118 df, each estimate raises a false alarm under 2 seeds in a million.
     */
    MONTE_CARLO {
        @Override
        boolean holds(Estimate expected, Estimate found) {
            double error = Math.sqrt(error(expected) * error(expected) + error(found) * error(found));
            return EXACT.holds(expected, found)
                    || (Math.abs(found.estimate() - expected.estimate()) <= 5 * error
                            && Math.max(found.se() / expected.se(), expected.se() / found.se()) <= 1.5);
        }

        /** Monte Carlo EM states none. */
        private double error(Estimate estimate) {
            return Double.isNaN(estimate.mcse()) ? 0.01 * estimate.se() : estimate.mcse();
        }
    };

    abstract boolean holds(Estimate expected, Estimate found);
}
