package dev.lacuna.engine.family.continuous;

import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.linalg.Cholesky;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Checks that the data determine the normal model: that its posterior is proper, or that REML has a residual. */
public final class LinearModelCheck {
    private final LinearModel model;
    private final Trial trial;
    private final ConjugatePrior prior;
    private final boolean bayesian;
    private final int q;

    /** @param bayesian whether the prior's df and scale are what must make the posterior proper */
    public LinearModelCheck(LinearModel model, ConjugatePrior prior, boolean bayesian) {
        this.model = model;
        this.prior = prior;
        this.bayesian = bayesian;
        trial = model.trial();
        q = model.design().perVisit();
    }

    public List<Fault> check() {
        var faults = new ArrayList<Fault>();
        boolean everyArm = true;
        for (int j = 0; j < model.visits(); j++) {
            if (Identification.hasEveryArm(trial, j)) {
                List<Fault> tooFew = checkCounts(j);
                faults.addAll(tooFew.isEmpty() ? checkVisit(j) : tooFew);
            } else {
                everyArm = false;
            }
        }
        if (faults.isEmpty() && everyArm) {
            faults.addAll(Identification.checkCommonTerms(trial, model.design(), prior.centredRows(model.design())));
            faults.addAll(bayesian ? checkPairs() : List.of());
        }
        return faults;
    }

    private List<Fault> checkCounts(int visit) {
        var seen = new int[model.groups()];
        for (int i = 0; i < trial.subjectCount(); i++) {
            seen[model.groupOf(i)] += trial.grid().isObserved(i, visit) ? 1 : 0;
        }
        int needed = neededSubjects(visit, q - (model.groups() - 1));
        var faults = new ArrayList<Fault>();
        for (int group = 0; group < seen.length; group++) {
            if (seen[group] < needed) {
                faults.add(Identification.outcomeFault(
                        trial,
                        "There are too few subjects for the model: visit "
                                + trial.visits().get(visit) + " has "
                                + seen[group] + " with an outcome" + inGroup(group) + " and needs " + needed
                                + ". Use fewer covariates or visits"
                                + (bayesian ? ", or state a proper model.prior." : ".")));
            }
        }
        return faults;
    }

    /** f_j must be positive; and without a prior scale, the visit's regression needs a residual to estimate one. */
    private int neededSubjects(int visit, int terms) {
        if (!bayesian) {
            return model.byArm() ? 1 : terms + 1;
        }
        int forDf = (int) Math.floor(-prior.posteriorDf(visit, 0, terms)) + 1;
        return prior.scale()[visit][visit] > 0 ? forDf : Math.max(forDf, terms - prior.rank() + visit + 1);
    }

    private List<Fault> checkVisit(int visit) {
        int width = model.design().width();
        double[][] products = Matrices.triangle(q + 1);
        products[q][q] = prior.scale()[visit][visit];
        for (double[] z : prior.imaginarySubjects(model.design().centres(), model.visitCentres())) {
            z[q] = z[width + visit];
            Matrices.addOuter(products, 1, z, q + 1);
        }
        for (int i = 0; i < trial.subjectCount(); i++) {
            if (trial.grid().isObserved(i, visit)) {
                double[] z = Arrays.copyOf(model.design().row(i, visit), q + 1);
                z[q] = trial.grid().values()[i][visit] - model.visitCentres()[visit];
                Matrices.addOuter(products, 1, z, q + 1);
            }
        }
        List<Fault> faults = Identification.checkTerms(trial, model.design(), visit, products);
        if (faults.isEmpty() && !new Cholesky(q + 1).factor(products, q + 1)) {
            return List.of(Identification.outcomeFault(
                    trial,
                    "The outcome at visit " + trial.visits().get(visit)
                            + " is constant, or is determined by the covariates."
                            + " If it is the baseline, leave it out with data.visits."));
        }
        return faults;
    }

    private List<Fault> checkPairs() {
        var faults = new ArrayList<Fault>();
        for (int group = 0; group < model.groups(); group++) {
            for (int j = 0; j < model.visits(); j++) {
                for (int t = 0; t < j; t++) {
                    if (prior.scale()[j][j] == 0 && !seenTogether(group, t, j)) {
                        faults.add(Identification.outcomeFault(
                                trial,
                                "Visits " + trial.visits().get(t) + " and "
                                        + trial.visits().get(j)
                                        + " have no subject in common" + inGroup(group)
                                        + ", so their covariance is unknown."));
                    }
                }
            }
        }
        return faults;
    }

    private boolean seenTogether(int group, int first, int second) {
        for (int i = 0; i < trial.subjectCount(); i++) {
            if (model.groupOf(i) == group
                    && trial.grid().isObserved(i, first)
                    && trial.grid().isObserved(i, second)) {
                return true;
            }
        }
        return false;
    }

    private String inGroup(int group) {
        return model.byArm() ? " in arm " + trial.arms().levels().get(group) : "";
    }
}
