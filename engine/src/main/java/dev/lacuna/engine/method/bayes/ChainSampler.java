package dev.lacuna.engine.method.bayes;

import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Lazy;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.mcmc.ChainSummary;
import dev.lacuna.engine.mcmc.Convergence;
import dev.lacuna.engine.mcmc.Marginal;
import dev.lacuna.engine.mcmc.Tally;
import dev.lacuna.engine.method.Part;
import dev.lacuna.engine.method.Sampler;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Runs one chain for each part. It owns burn-in, thinning and cancellation, so that a chain only has to step. */
final class ChainSampler implements Sampler {

    private static final int TRACES = 4;

    private final Posterior posterior;
    private final Lazy<List<Label>> labels;
    private final ChainSettings settings;
    private final Completion completion;
    private final double alpha;

    ChainSampler(Posterior posterior, Completion completion, ChainSettings settings, double alpha) {
        this.posterior = posterior;
        this.completion = completion;
        this.settings = settings;
        this.alpha = alpha;
        labels = new Lazy<>(posterior::labels);
    }

    @Override
    public Completion completion() {
        return completion;
    }

    @Override
    public int drawSize() {
        return posterior.drawSize();
    }

    @Override
    public int summarySize(Part part) {
        return part.round() == 0 ? labels.get().size() * ChainSummary.SIZE + FitChecks.size(posterior) : 0;
    }

    @Override
    public double[] sample(Part part, Consumer<double[]> draws, BooleanSupplier cancelled) {
        Chain chain = posterior.chain(Rng.of(settings.seed(), Rng.Purpose.CHAIN, part.number()));
        for (int iteration = 0; iteration < settings.burnIn(); iteration++) {
            step(chain, true, cancelled);
        }
        long length = length(part);
        long spacing = length / Math.max(1, part.draws());
        var tally = new Tally(part.round() == 0 ? labels.get().size() : 0, length);
        var parameters = new double[labels.get().size()];
        FitChecks checks = part.round() == 0 ? new FitChecks(posterior, length) : null;
        var draw = new double[drawSize()];
        int drawn = 0;
        for (long iteration = 1; iteration <= length; iteration++) {
            step(chain, false, cancelled);
            chain.parameters(parameters);
            tally.add(parameters);
            if (checks != null) {
                checks.note(iteration, chain, parameters);
            }
            if (drawn < part.draws() && iteration == (drawn + 1) * spacing) {
                chain.draw(draw);
                draws.accept(draw);
                drawn++;
            }
        }
        if (checks == null) {
            return new double[0];
        }
        double[] summary = Arrays.copyOf(tally.summary(), summarySize(part));
        Matrices.pack(new double[][] {checks.means()}, summary, tally.summary().length);
        return summary;
    }

    @Override
    public long sweeps(Part part) {
        return settings.burnIn() + length(part);
    }

    /** Later rounds only add imputations: the parameters are summarised from the first. */
    private long length(Part part) {
        return part.round() == 0 ? settings.length() : ChainSummary.roundUp((long) part.draws() * settings.thin());
    }

    private static void step(Chain chain, boolean tuning, BooleanSupplier cancelled) {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        chain.step(tuning);
    }

    @Override
    public Findings findings(List<double[]> summaries) {
        var parameters = new ArrayList<Parameter>();
        var effectiveSizes = new double[labels.get().size()];
        var means = new double[effectiveSizes.length];
        for (int k = 0; k < effectiveSizes.length; k++) {
            List<Parameter> found = labels.get().get(k).sampled(new Marginal(chains(summaries, k)), alpha);
            effectiveSizes[k] = found.get(0).ess();
            means[k] = found.get(0).estimate();
            parameters.addAll(found);
        }
        var warnings = new ArrayList<>(posterior.warnings());
        warnings.addAll(Convergence.warnings(parameters, leastOfCoefficients(effectiveSizes), settings.imputations()));
        var checks = new double[FitChecks.size(posterior)];
        for (double[] summary : summaries.subList(0, settings.chains())) {
            double[] ofChain = Arrays.copyOfRange(summary, summary.length - checks.length, summary.length);
            Matrices.addScaled(checks, 1.0 / settings.chains(), ofChain, checks.length);
        }
        parameters.addAll(FitChecks.weights(posterior, checks));
        double dic = FitChecks.dic(posterior, checks, means);
        var quality = new Findings.Quality(posterior.covariance(), Double.NaN, Double.NaN, Double.NaN, dic, Double.NaN);
        return new Findings(
                List.of(), parameters, List.of(), quality, warnings, traces(summaries, effectiveSizes), List.of());
    }

    private double leastOfCoefficients(double[] effectiveSizes) {
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < effectiveSizes.length; k++) {
            if (labels.get().get(k).isCoefficient() && effectiveSizes[k] < least) {
                least = effectiveSizes[k];
            }
        }
        return least;
    }

    private List<ChainSummary> chains(List<double[]> summaries, int parameter) {
        var chains = new ArrayList<ChainSummary>();
        for (double[] summary : summaries.subList(0, settings.chains())) {
            chains.add(new ChainSummary(summary, parameter, settings.length()));
        }
        return chains;
    }

    /** The last coefficient, which is an arm's effect at the last visit, and the parameters that mixed worst. */
    private List<Trace> traces(List<double[]> summaries, double[] effectiveSizes) {
        var order = new ArrayList<Integer>();
        int lastCoefficient = 0;
        for (int k = 0; k < effectiveSizes.length; k++) {
            order.add(k);
            lastCoefficient = labels.get().get(k).isCoefficient() ? k : lastCoefficient;
        }
        order.sort(Comparator.comparingDouble(k -> effectiveSizes[k]));
        order.remove(Integer.valueOf(lastCoefficient));
        order.add(0, lastCoefficient);
        var traces = new ArrayList<Trace>();
        for (int k : order.subList(0, Math.min(TRACES, order.size()))) {
            Label label = labels.get().get(k);
            List<double[]> paths =
                    chains(summaries, k).stream().map(ChainSummary::path).toList();
            traces.add(new Trace(label.name(), label.index(), settings.length() / paths.get(0).length, paths));
        }
        return traces;
    }
}
