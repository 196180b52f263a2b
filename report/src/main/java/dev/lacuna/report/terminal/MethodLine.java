package dev.lacuna.report.terminal;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.results.Estimate;
import java.util.List;
import java.util.stream.Collectors;

/** Says in words how the results were made, and which variance they carry. */
final class MethodLine {
    private MethodLine() {}

    static String of(Section inference, Section fit, List<Section> estimates) {
        String name = inference.get("method").text().orElseThrow();
        int count = fit.get("imputations").integer().orElseThrow();
        String method = Components.named(Components.ALL.methods(), name)
                .map(known -> known.headline(count))
                .orElse(name);
        String variances = estimates.stream()
                .map(row ->
                        row.get("variance").choice(Estimate.Variance.values()).orElseThrow())
                .distinct()
                .map(Estimate.Variance::source)
                .collect(Collectors.joining(" and "));
        return method
                + fit.get("covariance")
                        .text()
                        .map(structure -> ", " + structure + " covariance")
                        .orElse("") + "; variance " + variances;
    }
}
