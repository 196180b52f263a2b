package dev.lacuna.engine.model;

import dev.lacuna.engine.mcmc.ChainSummary;
import dev.lacuna.engine.plan.Inference;
import java.util.Objects;

/** How long the chains run. Only {@link #fill} is for settings that a plan may have left out. */
public record ChainSettings(int imputations, int chains, int burnIn, int thin, long iterations) {
    private static final int DEFAULT_IMPUTATIONS = 1000;
    private static final int DEFAULT_CHAINS = 4;

    /** From a plan with its defaults filled in. */
    public static ChainSettings of(Inference inference) {
        return new ChainSettings(
                Objects.requireNonNull(inference.imputations()),
                Objects.requireNonNull(inference.chains()),
                Objects.requireNonNull(inference.burnIn()),
                Objects.requireNonNull(inference.thin()),
                Objects.requireNonNull(inference.iterations()));
    }

    /** Fills in the settings that {@code inference} leaves out, some with a family's defaults. */
    public static Inference fill(
            Inference inference, Inference.Sampler sampler, int burnIn, int thin, long leastIterations) {
        int imputations = Objects.requireNonNullElse(inference.imputations(), DEFAULT_IMPUTATIONS);
        int spacing = Objects.requireNonNullElse(inference.thin(), thin);
        return new Inference(
                inference.method(),
                imputations,
                inference.seed(),
                Objects.requireNonNullElse(inference.chains(), DEFAULT_CHAINS),
                Objects.requireNonNullElse(inference.burnIn(), burnIn),
                spacing,
                Objects.requireNonNullElse(
                        inference.iterations(), Math.max(leastIterations, (long) imputations * spacing)),
                Objects.requireNonNullElse(inference.sampler(), sampler),
                Objects.requireNonNullElse(inference.df(), Inference.Df.BARNARD_RUBIN));
    }

    /** The iterations of each chain after burn-in. */
    long length() {
        long draws = (imputations + chains - 1L) / chains;
        return ChainSummary.roundUp(Math.max((iterations + chains - 1) / chains, draws * thin));
    }
}
