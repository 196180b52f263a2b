package dev.lacuna.engine.pool;

import dev.lacuna.engine.plan.DfRule;

/** Rubin's rules (Rubin 1987, section 3.3), with his df or those of Barnard and Rubin (1999). */
public final class Rubin {
    private Rubin() {}

    /** @param completeDf may be infinite, which makes the two df rules one */
    public static Pooled pool(Spread spread, double completeDf, DfRule rule) {
        double m = (double) spread.count();
        double between = (1 + 1 / m) * spread.between();
        double total = spread.within() + between;
        double lambda = between == 0 ? 0 : between / total;
        double largeSampleDf = (m - 1) / (lambda * lambda);
        double df = largeSampleDf;
        if (rule == DfRule.BARNARD_RUBIN && Double.isFinite(completeDf)) {
            double observedDf = completeDf * (completeDf + 1) / (completeDf + 3) * (1 - lambda);
            df = 1 / (1 / largeSampleDf + 1 / observedDf);
        }
        double fmi = lambda + (1 - lambda) * 2 / (largeSampleDf + 3);
        return new Pooled(spread.mean(), Math.sqrt(total), df, Math.sqrt(spread.between() / m), fmi);
    }
}
