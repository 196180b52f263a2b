package dev.lacuna.engine.family.crossover;

import dev.lacuna.engine.family.DirectFit;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.HypothesisTest;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Fits a crossover trial, and again without each effect for its likelihood-ratio test, then its comparators, and last by REML. */
final class CrossoverFit implements DirectFit {
    private static final int SWEEPS_PER_FIT = 5;

    private final Trial trial;
    private final ModelScale scale;
    private final CrossoverSettings settings;
    private final EffectColumns columns;
    private final CrossoverQuantities quantities;
    private final List<SimplerAnalysis> comparators;
    private final CrossoverSummary.Shape shape;

    private record Maximum(Estimates estimates, double logLikelihood, boolean converged) {}

    CrossoverFit(Trial trial, ModelScale scale, CrossoverSettings settings) {
        this.trial = trial;
        this.scale = scale;
        this.settings = settings;
        columns = new EffectColumns(trial, null);
        quantities = new CrossoverQuantities(columns);
        comparators = settings.comparators().stream().distinct().toList();
        // Monte Carlo EM needs REML only to learn whether a period's readings are correlated.
        boolean needsReml = settings.edition() != Edition.FIRST && (!settings.byEm() || columns.measures() > 1);
        shape = new CrossoverSummary.Shape(
                columns.effects().size(),
                1 + comparators.size(),
                quantities.labels().size(),
                needsReml ? quantities.differences().size() : 0);
    }

    @Override
    public int summarySize() {
        return shape.size();
    }

    /** A fit costs a few sweeps, and Monte Carlo EM about one more for each pair of draws. */
    @Override
    public long sweeps() {
        long fits = 1L + columns.effects().size();
        return SWEEPS_PER_FIT * (fits + (shape.differences() > 0 ? 1 : 0) + settings.imputations())
                + (settings.byEm() ? fits * MonteCarloEm.PAIRS : 0);
    }

    @Override
    public double[] summarise(BooleanSupplier cancelled) {
        Maximum full = maximise(columns, cancelled);
        boolean converged = full.converged;
        var withoutEffect = new double[columns.effects().size()];
        for (int e = 0; e < withoutEffect.length; e++) {
            Maximum reduced =
                    maximise(new EffectColumns(trial, columns.effects().get(e).test()), cancelled);
            withoutEffect[e] = reduced.logLikelihood;
            converged &= reduced.converged;
        }
        var fit = new MixedFit(columns, columns.values);
        var values = new ArrayList<Pooled[]>();
        values.add(
                settings.byEm()
                        ? withImputedErrors(fit, full.estimates, cancelled)
                        : quantities.of(fit, full.estimates));
        for (SimplerAnalysis comparator : comparators) {
            values.add(
                    switch (comparator) {
                        case COMPLETE_CASE -> completeCases();
                        case PREDICTIVE_MEAN_MATCHING -> pooled(new MeanMatching(columns, fit)::complete, cancelled);
                    });
        }
        Optional<RestrictedFit> restricted =
                shape.differences() > 0 ? Optional.of(quantities.restricted(full.estimates)) : Optional.empty();
        return new CrossoverSummary(full.logLikelihood, converged, withoutEffect, values, restricted).pack(shape);
    }

    private Maximum maximise(EffectColumns of, BooleanSupplier cancelled) {
        if (!settings.byEm()) {
            Estimates exact = new MixedFit(of, of.values)
                    .maximise()
                    .orElseThrow(() ->
                            new FitException("The crossover model's effects leave no variation within subjects."));
            return new Maximum(exact, exact.logLikelihood(of), true);
        }
        var em = new MonteCarloEm(of, settings.seed());
        Estimates estimates = em.run(cancelled);
        return new Maximum(estimates, estimates.logLikelihood(of), em.converged());
    }

    /** The estimates themselves, with the standard errors of imputations drawn at them. */
    private Pooled[] withImputedErrors(MixedFit fit, Estimates estimates, BooleanSupplier cancelled) {
        Pooled[] values = quantities.of(fit, estimates);
        Pooled[] imputed = pooled(Completions.fromModel(columns, fit, estimates), cancelled);
        Arrays.setAll(
                values,
                k -> new Pooled(values[k].estimate(), imputed[k].se(), imputed[k].df(), Double.NaN, imputed[k].fmi()));
        return values;
    }

    private Pooled[] pooled(Function<Rng, double[][]> completion, BooleanSupplier cancelled) {
        return quantities.pooled(completion, settings, cancelled);
    }

    private Pooled[] completeCases() {
        double[][] values = Arrays.stream(columns.values)
                .map(y -> y.length < trial.visitCount() || Arrays.stream(y).anyMatch(Double::isNaN) ? new double[0] : y)
                .toArray(double[][]::new);
        var fit = new MixedFit(columns, values);
        Estimates estimates = fit.maximise()
                .orElseThrow(
                        () -> new FitException(
                                "The subjects with no missing value are too few to fit the model. Leave complete-case out of analysis.comparators."));
        return quantities.of(fit, estimates);
    }

    @Override
    public Findings findings(double[] packed) {
        List<EffectColumns.Effect> effects = columns.effects();
        var summary = CrossoverSummary.unpack(packed, shape);
        var tests = new ArrayList<HypothesisTest>();
        for (int e = effects.size() - 1; e >= 0; e--) {
            double statistic = 2 * (summary.logLikelihood() - summary.withoutEffect()[e]);
            tests.add(HypothesisTest.of(
                    effects.get(e).test(), statistic, effects.get(e).levels().count() - 1));
        }
        var report = new CrossoverReport(settings, scale, trial, columns, quantities, summary);
        for (int c = 0; c < comparators.size(); c++) {
            report.addComparator(comparators.get(c), summary.values().get(1 + c));
        }
        return report.findings(tests);
    }
}
