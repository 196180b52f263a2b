package dev.lacuna.engine.results;

import java.util.List;

/** What a study found. Throughout this package, NaN marks a number that does not apply. */
public record Results(
        List<Estimate> estimates,
        List<Parameter> parameters,
        List<HypothesisTest> tests,
        List<TippingPoint> tippingPoints,
        List<DeltaReach> deltas,
        FitSummary fit,
        List<Warning> warnings,
        List<Trace> traces,
        List<Residual> residuals,
        Description description) {

    public Results {
        estimates = List.copyOf(estimates);
        parameters = List.copyOf(parameters);
        tippingPoints = List.copyOf(tippingPoints);
        deltas = List.copyOf(deltas);
        warnings = List.copyOf(warnings);
        traces = List.copyOf(traces);
        tests = List.copyOf(tests);
        residuals = List.copyOf(residuals);
    }
}
