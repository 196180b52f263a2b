package dev.lacuna.engine.analysis;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.text.Words;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * {@code analysis.weights}.
 *
 * @param bySubject all 1 if there is no column
 */
public record SubjectWeights(Optional<String> column, double[] bySubject) {
    public static final Key<String> KEY =
            Key.of("analysis.weights", Forms.COVARIATE, "ANCOVA: a column with a positive weight for each subject.");

    public static SubjectWeights equal(Trial trial) {
        var ones = new double[trial.subjectCount()];
        Arrays.fill(ones, 1);
        return new SubjectWeights(Optional.empty(), ones);
    }

    /** If they have a fault, equal ones stand in. */
    public static SubjectWeights claim(Claims keys, Trial trial) {
        Optional<String> name = keys.find(KEY);
        if (name.isEmpty()) {
            return equal(trial);
        }
        boolean isLogged =
                keys.peek(ModelKeys.LOG_COVARIATES).orElse(List.of()).stream().anyMatch(name.get()::equalsIgnoreCase);
        if (isLogged || !(trial.covariate(name.get()).orElseThrow() instanceof Covariate.Numeric weights)) {
            keys.refuse(
                    KEY,
                    "analysis.weights needs one number for each subject, so " + name.get()
                            + " cannot be a factor, vary with time or be logged.");
            return equal(trial);
        }
        List<String> refused = Arrays.stream(trial.everyone())
                .filter(i -> !(weights.values()[i] > 0))
                .mapToObj(trial.subjects()::get)
                .toList();
        if (!refused.isEmpty()) {
            keys.refuse(keys.fault(
                            KEY,
                            "A weight must be above 0, and " + weights.name() + " is not for " + Words.list(refused)
                                    + ". To leave subjects out, use data.where.")
                    .inColumn(weights.name())
                    .forSubject(refused.get(0)));
            return equal(trial);
        }
        return new SubjectWeights(name, weights.values());
    }

    /** A sentence to append for the report; none if they are equal. */
    public String describe() {
        return column.map(name -> " Subjects are weighted by " + name
                        + " in the fit and in the means, but not in the imputation.")
                .orElse("");
    }
}
