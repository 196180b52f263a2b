package dev.lacuna.engine.family;

import dev.lacuna.engine.mcmc.ChainSummary;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import java.util.Objects;

/** How long the chains of the first round run. */
public record ChainSettings(int imputations, int chains, int burnIn, int thin, long iterations) {
    private static final int DEFAULT_CHAINS = 4;

    /** From a plan with its defaults filled in. */
    public static ChainSettings of(Inference inference) {
        return new ChainSettings(
                Objects.requireNonNull(inference.imputations()).after(0),
                Objects.requireNonNull(inference.chains()),
                Objects.requireNonNull(inference.burnIn()),
                Objects.requireNonNull(inference.thin()),
                Objects.requireNonNull(inference.iterations()));
    }

    /** Fills in the settings that the plan leaves out, some with a family's defaults. */
    public static PlanBuilder fill(Plan plan, Inference.Sampler sampler, int burnIn, int thin, long leastIterations) {
        Inference given = plan.inference();
        long imputations = Objects.requireNonNull(given.imputations()).after(0);
        int spacing = Objects.requireNonNullElse(given.thin(), thin);
        return plan.toBuilder()
                .chains(Objects.requireNonNullElse(given.chains(), DEFAULT_CHAINS))
                .burnIn(Objects.requireNonNullElse(given.burnIn(), burnIn))
                .thin(spacing)
                .iterations(Objects.requireNonNullElse(
                        given.iterations(), Math.max(leastIterations, imputations * spacing)))
                .sampler(Objects.requireNonNullElse(given.sampler(), sampler));
    }

    /** The iterations of each chain after burn-in. */
    long length() {
        long draws = (imputations + chains - 1L) / chains;
        return ChainSummary.roundUp(Math.max((iterations + chains - 1) / chains, draws * thin));
    }
}
