package dev.lacuna.engine.model;

import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.mcmc.ChainSummary;
import dev.lacuna.engine.mcmc.Marginal;
import dev.lacuna.engine.mcmc.Tally;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs one chain for each part. It owns burn-in, thinning and cancellation, so that a chain only has to step. */
public final class ChainSampler implements Sampler {
    private final Posterior posterior;
    private final List<Label> labels;
    private final ChainSettings settings;
    private final long seed;
    private final double alpha;

    public ChainSampler(Posterior posterior, Plan plan) {
        this.posterior = posterior;
        labels = posterior.labels();
        settings = ChainSettings.of(plan.inference());
        seed = plan.inference().seed();
        alpha = plan.analysis().alpha();
    }

    @Override
    public int drawSize() {
        return posterior.drawSize();
    }

    @Override
    public int summarySize(Part part) {
        return part.round() == 0 ? labels.size() * ChainSummary.SIZE : 0;
    }

    @Override
    public double[] sample(Part part, Consumer<double[]> draws, BooleanSupplier cancelled) {
        Chain chain = posterior.chain(Rng.of(seed, Rng.Purpose.CHAIN, part.number()));
        for (int iteration = 0; iteration < settings.burnIn(); iteration++) {
            step(chain, cancelled);
        }
        // Later rounds only add imputations: the parameters are summarised from the first.
        long length =
                part.round() == 0 ? settings.length() : ChainSummary.roundUp((long) part.draws() * settings.thin());
        long spacing = length / Math.max(1, part.draws());
        var tally = new Tally(part.round() == 0 ? labels.size() : 0, length);
        var parameters = new double[labels.size()];
        var draw = new double[drawSize()];
        int drawn = 0;
        for (long iteration = 1; iteration <= length; iteration++) {
            step(chain, cancelled);
            chain.parameters(parameters);
            tally.add(parameters);
            if (drawn < part.draws() && iteration == (drawn + 1) * spacing) {
                chain.draw(draw);
                draws.accept(draw);
                drawn++;
            }
        }
        return tally.summary();
    }

    private static void step(Chain chain, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        chain.step();
    }

    @Override
    public Findings findings(List<double[]> summaries) {
        var parameters = new ArrayList<Parameter>();
        for (int k = 0; k < labels.size(); k++) {
            var chains = new ArrayList<ChainSummary>();
            for (double[] summary : summaries.subList(0, settings.chains())) {
                chains.add(new ChainSummary(summary, k, settings.length()));
            }
            var marginal = new Marginal(chains);
            double lower = marginal.quantile(alpha / 2);
            double upper = marginal.quantile(1 - alpha / 2);
            for (List<String> index : labels.get(k).indices()) {
                parameters.add(new Parameter(
                        labels.get(k).name(),
                        index,
                        marginal.mean(),
                        marginal.sd(),
                        lower,
                        upper,
                        marginal.mcse(),
                        marginal.ess(),
                        marginal.rhat()));
            }
        }
        return new Findings(
                List.of(),
                parameters,
                Findings.Quality.BAYESIAN,
                Convergence.warnings(parameters, settings.imputations()));
    }
}
