package dev.lacuna.engine.family;

import dev.lacuna.engine.mcmc.ChainSummary;

/**
 * How long the chains of the first round run.
 *
 * @param thin iterations from one imputation to the next
 * @param iterations at least this many after burn-in, over all chains
 */
public record ChainSettings(int imputations, int chains, int burnIn, int thin, long iterations, long seed) {
    /** The iterations of each chain after burn-in. */
    public long length() {
        long draws = (imputations + chains - 1L) / chains;
        return ChainSummary.roundUp(Math.max((iterations + chains - 1) / chains, draws * thin));
    }
}
