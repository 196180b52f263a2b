package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.NumberForm;
import java.util.List;

/** The keys under {@code analysis} that several analyses share. */
public final class AnalysisKeys {
    public static final Key<String> MODEL =
            Key.of("analysis.model", Forms.NAME, "The analysis of each completed data set.");

    public static final Key<List<String>> COVARIATES =
            Key.of("analysis.covariates", Forms.COVARIATE.list(), "Its covariates.");

    public static final Key<Response> RESPONSE =
            Key.of("analysis.response", new ResponseForm(), "What makes a subject a responder.");

    public static final Key<Boolean> ROUND = Key.of(
                    "analysis.round",
                    Forms.FLAG,
                    "Where the observed outcomes are evenly spaced, whether an imputed one is rounded to them before it meets a response's bound.")
            .byDefault(true);
    public static final Key<Weighting> LS_MEANS = Key.of(
                    "analysis.lsMeans", Forms.choice(Weighting.values()), "How means weight the levels of factors.")
            .byDefault(Weighting.COUNTERFACTUAL);

    public static final Key<Double> ALPHA = Key.of(
                    "analysis.alpha", NumberForm.between(0, 1), "Intervals have level 1 - alpha.")
            .byDefault(0.05);

    public static final Key<Alternative> ALTERNATIVE = Key.of(
                    "analysis.alternative",
                    Forms.choice(Alternative.values()),
                    "The alternative about arm minus reference.")
            .byDefault(Alternative.TWO_SIDED);

    public static final Key<StandardErrors> STANDARD_ERRORS = Key.of(
                    "analysis.standardErrors", StandardErrors.FORM, "The regression's own, or a sandwich's.")
            .byDefault(StandardErrors.MODEL);

    public static final Key<Double> MARGIN = Key.of(
            "analysis.margin", NumberForm.ANY, "The difference, arm minus reference, under the null hypothesis.");

    /** In the order in which results echo them. */
    public static final List<Key<?>> ALL =
            List.of(MODEL, COVARIATES, RESPONSE, ROUND, LS_MEANS, STANDARD_ERRORS, ALPHA, ALTERNATIVE, MARGIN);

    private AnalysisKeys() {}
}
