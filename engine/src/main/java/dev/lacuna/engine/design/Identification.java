package dev.lacuna.engine.design;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Checks that the data at each visit can estimate a mean with its own coefficients at each visit. */
public final class Identification {
    private Identification() {}

    /** Faults for visits without data, in any arm or in one. */
    public static List<Fault> checkArms(Trial trial) {
        List<Fault> faults = checkVisits(trial);
        if (trial.arms().count() < 2) {
            faults.add(Fault.of("There is only one arm, so there is nothing to compare.")
                    .inColumn(trial.arms().name()));
        }
        return faults;
    }

    /** The same, allowing a single arm. */
    public static List<Fault> checkVisits(Trial trial) {
        Arms arms = trial.arms();
        var faults = new ArrayList<Fault>();
        for (int j = 0; j < trial.visitCount(); j++) {
            List<String> absent = absentArms(trial, j);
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
        return absentArms(trial, visit).isEmpty();
    }

    /**
     * Faults for the coefficients that a visit's data leave undetermined.
     *
     * @param crossProducts X'X over the subjects seen at the visit, plus the prior precision
     */
    public static List<Fault> checkTerms(Trial trial, Design design, int visit, double[][] crossProducts) {
        List<Term> terms = design.terms().subList(0, design.perVisit());
        List<String> causes = Collinearity.describe(terms, crossProducts);
        if (causes.isEmpty()) {
            return List.of();
        }
        List<String> absent = absentLevels(trial, terms, trial.everyone(), visit, visit + 1);
        String where =
                "At visit " + trial.visits().get(visit) + (absent.isEmpty() ? " the covariates are collinear: " : " ");
        return (absent.isEmpty() ? causes : absent)
                .stream()
                        .map(cause -> Fault.of(
                                where + cause + ". Merge levels, or move the covariate to model.commonCovariates."))
                        .toList();
    }

    /**
     * Faults for the common coefficients that the data leave undetermined, once each visit's own are determined.
     *
     * @param imaginary the rows that stand for the prior, at every visit
     */
    public static List<Fault> checkCommonTerms(Trial trial, Design design, List<double[]> imaginary) {
        if (design.perVisit() == design.width()) {
            return List.of();
        }
        double[][] products = Matrices.triangle(design.coefficientCount());
        for (int j = 0; j < trial.visitCount(); j++) {
            double[][] atVisit = Matrices.triangle(design.width());
            imaginary.forEach(x -> Matrices.addOuter(atVisit, 1, x, x.length));
            for (int i = 0; i < trial.subjectCount(); i++) {
                Matrices.addOuter(atVisit, trial.grid().isObserved(i, j) ? 1 : 0, design.row(i, j), design.width());
            }
            for (int k = 0; k < design.width(); k++) {
                for (int l = 0; l <= k; l++) {
                    products[design.coefficient(j, k)][design.coefficient(j, l)] += atVisit[k][l];
                }
            }
        }
        List<String> causes = Collinearity.describeOverVisits(design, trial.visits(), products);
        List<String> absent = causes.isEmpty() ? causes : absentLevels(trial, design, trial.everyone());
        return absent.isEmpty()
                ? Collinearity.asFaults(causes)
                : absent.stream()
                        .map(cause -> Fault.of("In the model, " + cause + ". Merge levels."))
                        .toList();
    }

    /** Describes the levels of the design's factors that have no outcome among these subjects. */
    public static List<String> absentLevels(Trial trial, Design design, int[] members) {
        return absentLevels(trial, design.terms(), members, 0, trial.visitCount());
    }

    public static Fault outcomeFault(Trial trial, String message) {
        return Fault.of(message).inColumn(trial.outcome().name());
    }

    private static List<String> absentLevels(Trial trial, List<Term> terms, int[] members, int from, int to) {
        var descriptions = new ArrayList<String>();
        for (String name : terms.stream().map(Term::column).distinct().toList()) {
            if (trial.covariate(name).orElse(null) instanceof Covariate.Factor factor) {
                for (String level : unseen(trial, factor, members, from, to)) {
                    descriptions.add("no subject with " + name + "=" + level + " has an outcome");
                }
            }
        }
        return descriptions;
    }

    private static List<String> absentArms(Trial trial, int visit) {
        Arms arms = trial.arms();
        var factor = new Covariate.Factor(arms.name(), arms.levels(), arms.ofSubject());
        return unseen(trial, factor, trial.everyone(), visit, visit + 1);
    }

    private static List<String> unseen(Trial trial, Covariate.Factor factor, int[] members, int from, int to) {
        var seen = new boolean[factor.levels().size()];
        for (int i : members) {
            for (int j = from; j < to; j++) {
                seen[factor.codes()[i]] |= trial.grid().isObserved(i, j);
            }
        }
        return IntStream.range(0, seen.length)
                .filter(level -> !seen[level])
                .mapToObj(factor.levels()::get)
                .toList();
    }
}
