package dev.lacuna.engine.model;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Collinearity;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;

/** Checks that the data at each visit can estimate a mean with its own coefficients at each visit. */
public final class Identification {
    private Identification() {}

    /** Faults for visits without data, in any arm or in one. */
    public static List<Fault> checkArms(Trial trial) {
        Arms arms = trial.arms();
        var faults = new ArrayList<Fault>();
        if (arms.count() < 2) {
            faults.add(Fault.of("There is only one arm, so there is nothing to compare.")
                    .inColumn(arms.name()));
        }
        for (int j = 0; j < trial.visitCount(); j++) {
            List<String> absent = absentLevels(trial, j, arms.levels(), arms.ofSubject());
            String visit = trial.visits().get(j);
            if (absent.size() == arms.count()) {
                faults.add(outcomeFault(trial, "No subject has an outcome at visit " + visit + "."));
            } else {
                absent.forEach(arm ->
                        faults.add(outcomeFault(trial, "Arm " + arm + " has no outcome at visit " + visit + ".")));
            }
        }
        return faults;
    }

    /** Whether every arm has an outcome at the visit. If not, other faults of that visit would only be noise. */
    public static boolean hasEveryArm(Trial trial, int visit) {
        return absentLevels(trial, visit, trial.arms().levels(), trial.arms().ofSubject())
                .isEmpty();
    }

    /**
     * Faults for the coefficients that a visit's data leave undetermined.
     *
     * @param crossProducts X'X over the subjects seen at the visit, plus the prior precision
     */
    public static List<Fault> checkTerms(Trial trial, Design design, int visit, double[][] crossProducts) {
        List<String> causes = Collinearity.describe(design.terms(), crossProducts);
        if (causes.isEmpty()) {
            return List.of();
        }
        String label = trial.visits().get(visit);
        var faults = new ArrayList<Fault>();
        for (String name :
                design.terms().stream().map(Design.Term::column).distinct().toList()) {
            if (trial.covariate(name).orElse(null) instanceof Covariate.Factor factor) {
                for (String level : absentLevels(trial, visit, factor.levels(), factor.codes())) {
                    faults.add(Fault.of("No subject with " + name + "=" + level + " has an outcome at visit " + label
                                    + ", so its effect there cannot be estimated. Merge levels.")
                            .inColumn(name));
                }
            }
        }
        if (faults.isEmpty()) {
            causes.forEach(cause -> faults.add(Fault.of(
                    "The covariates are collinear among the subjects seen at visit " + label + ": " + cause + ".")));
        }
        return faults;
    }

    public static Fault outcomeFault(Trial trial, String message) {
        return Fault.of(message).inColumn(trial.outcome().name());
    }

    private static List<String> absentLevels(Trial trial, int visit, List<String> levels, int[] codes) {
        var seen = new boolean[levels.size()];
        for (int i = 0; i < codes.length; i++) {
            seen[codes[i]] |= trial.outcome().isObserved(i, visit);
        }
        var absent = new ArrayList<String>();
        for (int level = 0; level < seen.length; level++) {
            if (!seen[level]) {
                absent.add(levels.get(level));
            }
        }
        return absent;
    }
}
