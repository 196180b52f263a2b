package dev.lacuna.engine.run;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.Estimand;
import dev.lacuna.engine.analysis.ShiftedAnalysis;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.plan.AnalysisSpec;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Tipping;
import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.QuadraticSurface;
import dev.lacuna.engine.pool.Spread;
import dev.lacuna.engine.pool.TippingSolver;
import dev.lacuna.engine.pool.TippingSurface;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One request for tipping points, and its share of each draw's row. For an ANCOVA that is each difference at the
 * points of a {@link QuadraticSurface}. Any other analysis needs a search, so the row keeps the visit's imputed values.
 */
final class TippingTarget {
    private static final int EXACT_GRID = 21;
    private static final int SEARCH_GRID = 9;

    /** A search holds its imputed values in memory: 160 MB of them. */
    private static final long MOST_KEPT = 20_000_000;

    private final Tipping request;
    private final Rule rule;
    private final AnalysisSpec spec;
    private final Trial trial;
    private final Arms arms;
    private final List<Estimand> estimands;
    private final int offset;
    private final int visit;
    private final int keptCount;
    private final double scale;
    private final int[] differences;

    /** @param offset where its values start in a row's tail */
    TippingTarget(Tipping request, Rule rule, AnalysisSpec spec, Trial trial, List<Estimand> estimands, int offset) {
        this.request = request;
        this.rule = rule;
        this.spec = spec;
        this.estimands = estimands;
        this.offset = offset;
        this.trial = trial;
        arms = trial.arms();
        visit = trial.visits().indexOf(request.visit());
        keptCount = missingAt(trial, visit) + ShiftedAnalysis.cutpointCount(trial.grid());
        scale = trial.grid() instanceof Categorical ? 1 : Math.sqrt(trial.grid().variance(visit));
        differences = IntStream.range(0, estimands.size())
                .filter(e -> estimands.get(e).kind() == estimands.get(0).kind())
                .filter(e -> estimands.get(e).versus()
                        == arms.reference()[estimands.get(e).arm()])
                .toArray();
    }

    private static int missingAt(Trial trial, int visit) {
        return (int) IntStream.range(0, trial.subjectCount())
                .filter(i -> visit >= 0 && !trial.grid().isObserved(i, visit))
                .count();
    }

    static boolean isExact(AnalysisSpec spec) {
        return spec.model() == AnalysisSpec.Kind.ANCOVA;
    }

    static int defaultGrid(Plan plan) {
        return isExact(plan.analysis()) ? EXACT_GRID : SEARCH_GRID;
    }

    /** As many as a search can hold. */
    static long mostImputations(Plan plan, Trial trial) {
        long each = plan.tippingPoints().stream()
                .mapToLong(request -> missingAt(trial, trial.visits().indexOf(request.visit())))
                .sum();
        return isExact(plan.analysis()) || each == 0 ? Long.MAX_VALUE : MOST_KEPT / each;
    }

    static List<Fault> checkSize(Plan plan, Trial trial) {
        Imputations imputations = plan.inference().imputations();
        long most = mostImputations(plan, trial);
        return imputations == null || imputations.most() <= most
                ? List.of()
                : List.of(Fault.of("The search for these tipping points can hold " + most
                        + " imputations. Lower inference.imputations, or its max."));
    }

    Tipping request() {
        return request;
    }

    boolean serves(Rule other) {
        return other.scenario().name().equals(request.scenario());
    }

    int size() {
        return isExact(spec) ? 2 * QuadraticSurface.POINT_COUNT * differences.length : keptCount;
    }

    ShiftedAnalysis shifted(MissingCells sample, Analysis analysis) {
        return new ShiftedAnalysis(analysis, sample, rule, trial, visit);
    }

    /** Writes its share of the row whose tail starts at {@code tail}. */
    void write(ShiftedAnalysis analysis, double[] rows, int tail) {
        int at = tail + offset;
        if (!isExact(spec)) {
            analysis.save(rows, at);
            return;
        }
        for (int e : differences) {
            for (int point = 0; point < QuadraticSurface.POINT_COUNT; point++) {
                analysis.analyse(e, scale * QuadraticSurface.delta(point), scale * QuadraticSurface.versusDelta(point));
                rows[at++] = analysis.estimate();
                rows[at++] = analysis.variance();
            }
        }
    }

    /** A tipping point for each arm that has a reference. */
    List<TippingPoint> solve(Totals totals, Imputation imputation) {
        var points = new ArrayList<TippingPoint>();
        for (int d = 0; d < differences.length; d++) {
            int first = offset / 2 + d * QuadraticSurface.POINT_COUNT;
            TippingSurface surface = isExact(spec)
                    ? new QuadraticSurface(totals.grouped(first, QuadraticSurface.POINT_COUNT), scale)
                    : new Searched(imputation.shifted(this), totals.kept(), differences[d]);
            Estimand estimand = estimands.get(differences[d]);
            points.add(new TippingSolver(surface, imputation::pool, spec, scale, isExact(spec))
                    .solve(
                            request,
                            arms.levels().get(estimand.arm()),
                            arms.levels().get(estimand.versus()),
                            !imputation.procedure().imputesMeans()));
        }
        return points;
    }

    /** Analyses every kept imputation again for each pair of deltas. */
    private final class Searched implements TippingSurface {
        private final ShiftedAnalysis analysis;
        private final List<double[]> kept;
        private final int estimand;

        Searched(ShiftedAnalysis analysis, List<double[]> kept, int estimand) {
            this.analysis = analysis;
            this.kept = kept;
            this.estimand = estimand;
        }

        @Override
        public Spread at(double delta, double versusDelta) {
            return TippingSurface.without(groups(delta, versusDelta), -1);
        }

        @Override
        public List<Spread> leavingOutGroups(double delta) {
            Moments[] groups = groups(delta, 0);
            return IntStream.range(0, Math.min(GROUPS, kept.size()))
                    .mapToObj(group -> TippingSurface.without(groups, group))
                    .toList();
        }

        private Moments[] groups(double delta, double versusDelta) {
            Moments[] groups = Moments.array(GROUPS);
            for (int draw = 0; draw < kept.size(); draw++) {
                analysis.restore(kept.get(draw), offset);
                analysis.analyse(estimand, delta, versusDelta);
                groups[draw % GROUPS].add(analysis.estimate(), analysis.variance());
            }
            return groups;
        }
    }
}
