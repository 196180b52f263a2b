package dev.lacuna.engine.family.continuous;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Transform;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.apache.commons.math3.util.FastMath;

/** {@code model.logCovariates}: a logged outcome follows the logarithm of its baseline, not the baseline itself. */
public final class LoggedCovariates {
    /** A logarithm is suggested if it leaves at most this share of the variance that the covariate itself leaves. */
    private static final double NOTABLE_SHARE = 0.85;
    /** With fewer subjects, chance alone could do that. */
    private static final int FEWEST_SUBJECTS = 20;

    private LoggedCovariates() {}

    /** The trial with those covariates logged. */
    public static Trial claim(Claims keys, Trial trial) {
        var covariates = new ArrayList<>(trial.covariates());
        for (String name : keys.find(ModelKeys.LOG_COVARIATES).orElse(List.of())) {
            Optional<Covariate> named = trial.covariate(name);
            if (named.isPresent() && named.get() instanceof Covariate.Numeric numeric) {
                refuseAnyNotPositive(keys, numeric, trial);
                covariates.set(trial.covariates().indexOf(numeric), isPositive(numeric) ? logged(numeric) : numeric);
            } else {
                keys.refuse(
                        ModelKeys.LOG_COVARIATES,
                        "model.logCovariates has " + name
                                + ", which is not one of the plan's numeric covariates that do not vary with time.");
            }
        }
        if (keys.get(ModelKeys.TRANSFORM) == Transform.LOG) {
            trial.covariates().stream()
                    .filter(covariates::contains)
                    .forEach(unlogged -> suggest(keys, unlogged, trial));
        }
        return trial.withCovariates(covariates);
    }

    private static void refuseAnyNotPositive(Claims keys, Covariate.Numeric covariate, Trial trial) {
        int[] refused = Arrays.stream(trial.everyone())
                .filter(i -> covariate.values()[i] <= 0)
                .toArray();
        if (refused.length > 0) {
            String id = trial.subjects().get(refused[0]);
            keys.refuse(keys.fault(
                            ModelKeys.LOG_COVARIATES,
                            covariate.name() + " is not above 0 for subject " + id
                                    + (refused.length > 1 ? " and " + (refused.length - 1) + " more" : "")
                                    + ", so it has no logarithm.")
                    .inColumn(covariate.name())
                    .forSubject(id));
        }
    }

    private static boolean isPositive(Covariate.Numeric covariate) {
        return Arrays.stream(covariate.values()).allMatch(value -> value > 0);
    }

    private static Covariate.Numeric logged(Covariate.Numeric covariate) {
        return new Covariate.Numeric(
                covariate.name(),
                Arrays.stream(covariate.values()).map(FastMath::log).toArray());
    }

    private static void suggest(Claims keys, Covariate covariate, Trial trial) {
        if (covariate instanceof Covariate.Numeric numeric
                && isPositive(numeric)
                && unexplained(logged(numeric), trial) < NOTABLE_SHARE * unexplained(numeric, trial)) {
            keys.warn(
                    "The outcome is logged and " + covariate.name()
                            + " is not, though its logarithm predicts the outcome better. That costs precision: list it in model.logCovariates.");
        }
    }

    /** The residual sum of squares of each visit's logged outcome on the covariate alone, over all visits. */
    private static double unexplained(Covariate.Numeric covariate, Trial trial) {
        double squares = 0;
        for (int j = 0; j < trial.visitCount(); j++) {
            var regression = new SimpleRegression();
            for (int i = 0; i < trial.subjectCount(); i++) {
                if (trial.outcome().isObserved(i, j)) {
                    regression.addData(
                            covariate.values()[i], FastMath.log(trial.grid().values()[i][j]));
                }
            }
            squares += regression.getN() >= FEWEST_SUBJECTS ? regression.getSumSquaredErrors() : 0;
        }
        return squares;
    }
}
