package dev.lacuna.engine.run;

import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.fit.LittlesTest;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.protocol.Describer;
import dev.lacuna.engine.protocol.Protocol;
import dev.lacuna.engine.results.DeltaReach;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.TippingPoint;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gathers a study's results, in the order in which they are given. */
final class ResultsBuilder {
    private final Protocol protocol;
    private final List<Estimate> estimates = new ArrayList<>();
    private final List<TippingPoint> tippingPoints = new ArrayList<>();
    private final List<DeltaReach> deltas = new ArrayList<>();
    private final Set<Warning> warnings = new LinkedHashSet<>();

    ResultsBuilder(Protocol protocol) {
        this.protocol = protocol;
        warnings.addAll(protocol.warnings());
        for (Rule rule : protocol.rules()) {
            List<DeltaReach> reaches = Reaches.of(rule, protocol.trial());
            deltas.addAll(reaches);
            warnings.addAll(Reaches.warnings(rule, reaches, protocol.trial()));
        }
    }

    /**
     * @param own the interval, if it is not the usual one
     * @param remedy for a value that has no variance
     * @throws FitException if it has none, or no estimate
     */
    void add(String scenario, Findings.Value found, Optional<Pooled.Interval> own, Optional<String> remedy) {
        Pooled value = found.pooled();
        if (!Double.isFinite(value.estimate() + value.se())) {
            throw new FitException("Scenario \"" + scenario
                    + "\" has no finite estimate or no positive variance at visit " + found.visit() + "."
                    + remedy.map(sentence -> " " + sentence).orElse(""));
        }
        Significance significance = protocol.plan().significance();
        Pooled.Interval interval =
                own.orElseGet(() -> value.interval(significance.alpha(), significance.alternative()));
        boolean isShifted = own.isEmpty() && found.kind() == Estimate.Kind.DIFFERENCE;
        double p = isShifted ? value.from(significance.nullDifference()).p(significance.alternative()) : interval.p();
        estimates.add(new Estimate(
                scenario,
                found.visit(),
                found.kind(),
                found.arm(),
                found.versus(),
                value.estimate(),
                value.se(),
                value.df(),
                interval.lower(),
                interval.upper(),
                p,
                found.variance(),
                value.mcse(),
                value.fmi()));
    }

    void add(List<TippingPoint> points) {
        tippingPoints.addAll(points);
        points.forEach(point -> Reaches.warning(point, protocol.trial()).ifPresent(warnings::add));
    }

    void warn(List<Warning> more) {
        warnings.addAll(more);
    }

    /** @param findings of the first scenario's fit */
    Results build(Findings findings, int imputations) {
        Trial trial = protocol.trial();
        Findings.Quality quality = findings.quality();
        var fit = new FitSummary(
                trial.subjectCount(),
                trial.outcome().observedCount(),
                imputations,
                quality.covariance(),
                quality.logLikelihood(),
                quality.aic(),
                quality.bic(),
                quality.dic(),
                quality.rmse());
        var tests = new ArrayList<>(findings.tests());
        protocol.model().tableForMcarTest().flatMap(LittlesTest::of).ifPresent(tests::add);
        return new Results(
                estimates,
                findings.parameters(),
                tests,
                tippingPoints,
                deltas,
                fit,
                List.copyOf(warnings),
                findings.traces(),
                findings.residuals(),
                Describer.describe(protocol, fit));
    }
}
