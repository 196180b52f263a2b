package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.Part;
import dev.lacuna.engine.family.Sampler;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.HypothesisTest;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Fits a crossover trial in one task, with no draws. Its summary is the log-likelihood, whether EM converged, each
 * effect's reduced log-likelihood, and then five numbers for each quantity of the fit and of each comparator.
 */
final class CrossoverModel implements Model, Sampler {
    private static final int HEAD = 2;
    private static final int PER_QUANTITY = 5;
    private static final int SWEEPS_PER_FIT = 5;

    private final Plan plan;
    private final Trial trial;
    private final EffectColumns layout;
    private final CrossoverQuantities quantities;
    private final List<AnalysisSpec.Comparator> comparators;
    private final boolean byEm;

    CrossoverModel(Plan plan, Trial trial) {
        this.plan = plan;
        this.trial = trial;
        layout = new EffectColumns(trial, null);
        quantities = new CrossoverQuantities(layout);
        comparators = plan.analysis().comparators().stream().distinct().toList();
        byEm = plan.inference().method() == Inference.Method.MCEM;
    }

    @Override
    public Sampler sampler() {
        return this;
    }

    @Override
    public Completer completer(OutcomeGrid observed, MissingCells missing, List<Rule> rules) {
        throw new IllegalStateException("A crossover fit has no draws");
    }

    @Override
    public int drawSize() {
        return 0;
    }

    @Override
    public int summarySize(Part part) {
        return start(1 + comparators.size());
    }

    /** A fit costs a few sweeps, and Monte Carlo EM about one more for each pair of draws. */
    @Override
    public long sweeps(Part part) {
        Imputations imputations = plan.inference().imputations();
        long fits = 1L + layout.effects().size();
        long refits = imputations == null ? 0 : imputations.most();
        return SWEEPS_PER_FIT * (fits + refits) + (byEm ? fits * MonteCarloEm.PAIRS : 0);
    }

    /** Where a set of quantities starts in the summary: the fit's is 0, and the comparators' follow. */
    private int start(int set) {
        return HEAD + layout.effects().size() + set * quantities.labels().size() * PER_QUANTITY;
    }

    @Override
    public double[] sample(Part part, Consumer<double[]> draws, BooleanSupplier cancelled) {
        var summary = new double[summarySize(part)];
        summary[1] = 1;
        Estimates estimates = estimate(layout, summary, cancelled);
        summary[0] = estimates.logLikelihood(layout);
        for (int e = 0; e < layout.effects().size(); e++) {
            var reduced = new EffectColumns(trial, layout.effects().get(e).test());
            summary[HEAD + e] = estimate(reduced, summary, cancelled).logLikelihood(reduced);
        }
        var fit = new MixedFit(layout, layout.values);
        Pooled[] values = quantities.of(fit, estimates);
        if (byEm) {
            Pooled[] imputed = pooled(Completions.fromModel(layout, fit, estimates), cancelled);
            Arrays.setAll(
                    values,
                    k -> new Pooled(
                            values[k].estimate(), imputed[k].se(), imputed[k].df(), Double.NaN, imputed[k].fmi()));
        }
        write(values, summary, 0);
        for (int c = 0; c < comparators.size(); c++) {
            boolean byMatching = comparators.get(c) == AnalysisSpec.Comparator.PREDICTIVE_MEAN_MATCHING;
            write(
                    byMatching ? pooled(Completions.byMatching(layout, fit), cancelled) : completeCases(),
                    summary,
                    1 + c);
        }
        return summary;
    }

    private Estimates estimate(EffectColumns of, double[] summary, BooleanSupplier cancelled) {
        if (!byEm) {
            return new MixedFit(of, of.values)
                    .maximise()
                    .orElseThrow(() -> new FitException("The crossover model could not be fitted."));
        }
        var em = new MonteCarloEm(of, plan.inference().seed());
        Estimates estimates = em.run(cancelled);
        summary[1] *= em.converged() ? 1 : 0;
        return estimates;
    }

    private Pooled[] pooled(Function<Rng, double[][]> completion, BooleanSupplier cancelled) {
        int imputations = Objects.requireNonNull(plan.inference().imputations()).most();
        return quantities.pooled(completion, imputations, plan.inference().seed(), cancelled);
    }

    private Pooled[] completeCases() {
        double[][] values = Arrays.stream(layout.values)
                .map(y -> y.length < trial.visitCount() || Arrays.stream(y).anyMatch(Double::isNaN) ? new double[0] : y)
                .toArray(double[][]::new);
        var fit = new MixedFit(layout, values);
        return quantities.of(
                fit,
                fit.maximise()
                        .orElseThrow(
                                () -> new FitException(
                                        "The subjects with no missing value are too few to fit the model. Leave complete-case out of analysis.comparators.")));
    }

    private void write(Pooled[] values, double[] summary, int set) {
        double[][] rows = Arrays.stream(values)
                .map(v -> new double[] {v.estimate(), v.se(), v.df(), v.mcse(), v.fmi()})
                .toArray(double[][]::new);
        Matrices.pack(rows, summary, start(set));
    }

    private Pooled[] read(double[] summary, int set) {
        return IntStream.range(0, quantities.labels().size())
                .map(k -> start(set) + k * PER_QUANTITY)
                .mapToObj(at ->
                        new Pooled(summary[at], summary[at + 1], summary[at + 2], summary[at + 3], summary[at + 4]))
                .toArray(Pooled[]::new);
    }

    @Override
    public Findings findings(List<double[]> summaries) {
        double[] summary = summaries.get(0);
        var tests = new ArrayList<HypothesisTest>();
        for (int e = layout.effects().size() - 1; e >= 0; e--) {
            EffectColumns.Effect effect = layout.effects().get(e);
            tests.add(HypothesisTest.of(
                    effect.test(),
                    2 * (summary[0] - summary[HEAD + e]),
                    effect.levels().count() - 1));
        }
        var report = new CrossoverReport(plan, trial, layout, quantities.labels(), read(summary, 0));
        for (int c = 0; c < comparators.size(); c++) {
            report.addComparator(comparators.get(c), read(summary, 1 + c));
        }
        return report.findings(summary[0], summary[1] == 1, tests);
    }
}
