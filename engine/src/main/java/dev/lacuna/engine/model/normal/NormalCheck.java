package dev.lacuna.engine.model.normal;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.model.Identification;
import dev.lacuna.engine.model.sequential.ConjugatePrior;
import dev.lacuna.engine.trial.Design;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks that the normal model's posterior is proper. */
final class NormalCheck {
    private NormalCheck() {}

    static List<Fault> check(Trial trial, Design design, ConjugatePrior prior) {
        var faults = new ArrayList<Fault>();
        double[] centres = trial.outcome().means();
        double[][] priorProducts = prior.crossProducts(design.centres(), centres);
        for (int j = 0; j < trial.visitCount(); j++) {
            if (Identification.hasEveryArm(trial, j)) {
                faults.addAll(checkVisit(trial, design, prior, j, centres[j], priorProducts));
            }
        }
        if (faults.isEmpty()) {
            faults.addAll(checkPairs(trial, prior));
        }
        return faults;
    }

    private static List<Fault> checkVisit(
            Trial trial, Design design, ConjugatePrior prior, int visit, double centre, double[][] priorProducts) {
        int q = design.width();
        double[][] products = Matrices.triangle(q + 1);
        for (int k = 0; k < q; k++) {
            products[k] = priorProducts[k].clone();
        }
        System.arraycopy(priorProducts[q + visit], 0, products[q], 0, q);
        products[q][q] = priorProducts[q + visit][q + visit];
        int seen = 0;
        for (int i = 0; i < trial.subjectCount(); i++) {
            if (trial.outcome().isObserved(i, visit)) {
                double[] z = Arrays.copyOf(design.row(i), q + 1);
                z[q] = trial.outcome().values()[i][visit] - centre;
                Matrices.addOuter(products, 1, z, q + 1);
                seen++;
            }
        }
        String label = trial.visits().get(visit);
        int needed = neededSubjects(prior, visit, q);
        if (seen < needed) {
            return List.of(Identification.outcomeFault(
                    trial,
                    "There are too few subjects for the model: visit " + label + " has " + seen
                            + " with an outcome and needs " + needed
                            + ". Use fewer covariates or visits, or state a proper model.prior."));
        }
        List<Fault> faults = Identification.checkTerms(trial, design, visit, products);
        if (faults.isEmpty() && !new Cholesky(q + 1).factor(products, q + 1)) {
            return List.of(Identification.outcomeFault(
                    trial,
                    "The outcome at visit " + label + " is constant, or is determined by the covariates."
                            + " If it is the baseline, leave it out with data.visits."));
        }
        return faults;
    }

    /** f_j must be positive; and without a prior scale, the visit's regression needs a residual to estimate one. */
    private static int neededSubjects(ConjugatePrior prior, int visit, int terms) {
        int forDf = (int) Math.floor(-prior.posteriorDf(visit, 0, terms)) + 1;
        return prior.scale()[visit][visit] > 0 ? forDf : Math.max(forDf, terms - prior.rank() + visit + 1);
    }

    private static List<Fault> checkPairs(Trial trial, ConjugatePrior prior) {
        var faults = new ArrayList<Fault>();
        for (int j = 0; j < trial.visitCount(); j++) {
            for (int t = 0; t < j; t++) {
                if (prior.scale()[j][j] == 0 && !seenTogether(trial, t, j)) {
                    faults.add(Identification.outcomeFault(
                            trial,
                            "Visits " + trial.visits().get(t) + " and "
                                    + trial.visits().get(j)
                                    + " have outcomes but no subject in common, so their covariance is unknown."));
                }
            }
        }
        return faults;
    }

    /** True too if either visit is empty, which is reported on its own. */
    private static boolean seenTogether(Trial trial, int first, int second) {
        for (int i = 0; i < trial.subjectCount(); i++) {
            if (trial.outcome().isObserved(i, first) && trial.outcome().isObserved(i, second)) {
                return true;
            }
        }
        return !Identification.hasEveryArm(trial, first) || !Identification.hasEveryArm(trial, second);
    }
}
