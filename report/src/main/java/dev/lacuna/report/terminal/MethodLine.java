package dev.lacuna.report.terminal;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.results.Estimate;
import java.util.List;
import java.util.stream.Collectors;

/** Says in words how the results were made, and which variance they carry. */
final class MethodLine {
    private MethodLine() {}

    static String of(Section inference, Section fit, List<Section> estimates) {
        int count = fit.get("imputations").integer().orElseThrow();
        String method = switch (inference
                .get("method")
                .choice(Inference.Method.values())
                .orElseThrow()) {
            case BAYES -> "Bayesian multiple imputation, " + count + " imputations";
            case APPROXIMATE_BAYES -> "Approximate Bayesian multiple imputation, " + count + " imputations";
            case BOOTSTRAP_ML -> "Bootstrapped maximum likelihood imputation, " + count + " imputations";
            case CONDITIONAL_MEAN -> "Conditional mean imputation, " + count + " resamples";
            case LIKELIHOOD -> "Likelihood, without imputation";
            case MCEM -> "Monte Carlo EM";
        };
        String variances = estimates.stream()
                .map(row ->
                        row.get("variance").choice(Estimate.Variance.values()).orElseThrow())
                .distinct()
                .map(MethodLine::words)
                .collect(Collectors.joining(" and "));
        return method
                + fit.get("covariance")
                        .text()
                        .map(name -> ", " + name + " covariance")
                        .orElse("") + "; variance " + variances;
    }

    private static String words(Estimate.Variance variance) {
        return switch (variance) {
            case RUBIN -> "by Rubin's rules";
            case JACKKNIFE -> "by the jackknife";
            case BOOTSTRAP -> "by the bootstrap";
            case VON_HIPPEL_BARTLETT -> "by von Hippel and Bartlett's rules";
            case MODEL -> "from the model";
            case KENWARD_ROGER -> "by Kenward and Roger's adjustment";
        };
    }
}
