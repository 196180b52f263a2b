package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import java.util.List;

/** The keys under {@code model} that several families share. */
public final class ModelKeys {
    public static final Key<String> FAMILY = Key.of("model.family", Forms.NAME, "The distribution of the outcome.");

    public static final Key<List<String>> COVARIATES = Key.of(
                    "model.covariates", Forms.COVARIATE.list(), "Covariates with their own effect at each visit.")
            .byDefault(List.of());

    public static final Key<List<String>> COMMON_COVARIATES = Key.of(
                    "model.commonCovariates", Forms.COVARIATE.list(), "Covariates with one effect for all visits.")
            .byDefault(List.of());

    public static final Key<List<Covariance>> COVARIANCE = Key.of(
                    "model.covariance",
                    Forms.choice(Covariance.values()).list().notEmpty(),
                    "A structure, or several to try in order.")
            .byDefault(List.of(Covariance.US));

    public static final Key<Boolean> COVARIANCE_BY_ARM = Key.of(
                    "model.covarianceByArm", Forms.FLAG, "Whether each arm has its own covariance.")
            .byDefault(false);

    public static final Key<Transform> TRANSFORM = Key.of(
                    "model.transform", Forms.choice(Transform.values()), "What is done to a continuous outcome first.")
            .byDefault(Transform.NONE);

    public static final Key<List<String>> LOG_COVARIATES = Key.of(
            "model.logCovariates",
            Forms.LABEL.list(),
            "Covariates that enter the model and the analysis as their logarithms.");

    private ModelKeys() {}
}
