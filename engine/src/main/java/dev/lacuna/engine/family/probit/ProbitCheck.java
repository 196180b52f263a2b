package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.design.Identification;
import dev.lacuna.engine.fit.CumulativeLogit;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Finds where the data leave a parameter to its prior: a fault if that prior is flat, and otherwise a warning. */
final class ProbitCheck {
    private final Probit model;
    private final Trial trial;
    private final List<String> labels;
    private final int q;
    private final List<double[]> imaginary;

    ProbitCheck(Probit model) {
        this.model = model;
        trial = model.trial();
        labels = trial.grid().levels();
        q = model.design().perVisit();
        imaginary = model.prior().conjugate().centredRows(model.design());
    }

    List<Fault> faults() {
        var faults = new ArrayList<Fault>();
        for (int j = 0; j < model.visits(); j++) {
            if (Identification.hasEveryArm(trial, j)) {
                faults.addAll(faults(j));
            }
        }
        return faults;
    }

    private List<Fault> faults(int visit) {
        int[] seen = seen(visit);
        double[][] products = Matrices.triangle(q);
        imaginary.forEach(x -> Matrices.addOuter(products, 1, x, q));
        Arrays.stream(seen)
                .forEach(i -> Matrices.addOuter(products, 1, model.design().row(i, visit), q));
        List<Fault> collinear = Identification.checkTerms(trial, model.design(), visit, products);
        if (!collinear.isEmpty()) {
            return collinear;
        }
        int[] counts = counts(visit);
        int top = counts.length - 1;
        if (model.prior().conjugate().posteriorDf(visit, seen.length, q) <= 0) {
            return improper(visit, "too few subjects have an outcome", "Raise model.prior.df");
        }
        if (top > 1 && counts[top] == 0 && model.prior().hasFlatCutpoints()) {
            return improper(visit, "nobody is in category " + labels.get(top), "State model.prior.cutpointVariance");
        }
        if (imaginary.size() < q && isSeparated(visit, imaginary)) {
            return improper(visit, separation(counts), "State a positive model.prior.precision");
        }
        return List.of();
    }

    private List<Fault> improper(int visit, String cause, String remedy) {
        return List.of(Identification.outcomeFault(
                trial,
                "At visit " + trial.visits().get(visit) + " " + cause + ", so the posterior could be improper. "
                        + remedy + "."));
    }

    List<Warning> warnings() {
        var warnings = new ArrayList<Warning>();
        for (int j = 0; j < model.visits(); j++) {
            String where = "At visit " + trial.visits().get(j) + " ";
            int[] counts = counts(j);
            List<String> empty = IntStream.range(0, counts.length)
                    .filter(k -> counts[k] == 0)
                    .mapToObj(labels::get)
                    .toList();
            if (!empty.isEmpty()) {
                warnings.add(new Warning(
                        Warning.Code.MODEL,
                        where + "nobody is in category " + String.join(" or ", empty)
                                + ". The model keeps it, and its chance there rests on the prior."));
            } else if (isSeparated(j, List.of())) {
                warnings.add(new Warning(
                        Warning.Code.MODEL,
                        where + "the covariates or the arm separate the categories, or lack data, so some coefficients"
                                + " there rest on the prior."));
            }
        }
        return warnings;
    }

    boolean leavesMeansUnbounded(int visit) {
        return isSeparated(visit, List.of());
    }

    /**
     * Of a visit that {@link #leavesMeansUnbounded}: whether one of these arms is all at one end or, if no arm is, whether the
     * arms are needed to separate it.
     */
    boolean leavesArmsUnbounded(int visit, BitSet arms) {
        int[] seen = seen(visit);
        var atOneEnd = new BitSet();
        for (int arm = 0; arm < trial.arms().count(); arm++) {
            atOneEnd.set(arm, isAllIn(0, arm, visit, seen) || isAllIn(labels.size() - 1, arm, visit, seen));
        }
        if (!atOneEnd.isEmpty()) {
            return atOneEnd.intersects(arms);
        }
        var armsAlone = new ArrayList<double[]>();
        for (int k = 0; k < q; k++) {
            if (model.design().terms().get(k).dependsOnArm()) {
                var row = new double[q];
                row[k] = 1;
                armsAlone.add(row);
            }
        }
        return !isSeparated(visit, armsAlone);
    }

    private boolean isAllIn(int category, int arm, int visit, int[] seen) {
        return Arrays.stream(seen)
                .filter(i -> trial.arms().ofSubject()[i] == arm)
                .allMatch(i -> model.category(i, visit) == category);
    }

    private String separation(int[] counts) {
        int end = counts[0] == 0 ? 0 : counts.length == 2 && counts[1] == 0 ? 1 : -1;
        return end < 0
                ? "the covariates or the arm separate the categories"
                : "nobody is in category " + labels.get(end);
    }

    /**
     * Whether the visit's likelihood rises for ever along some direction, which does not depend on the link. Putting
     * each imaginary subject in both end categories closes the directions that the prior holds.
     */
    private boolean isSeparated(int visit, List<double[]> pinned) {
        var x = new ArrayList<double[]>();
        var y = new ArrayList<Integer>();
        for (int i : seen(visit)) {
            x.add(Arrays.copyOf(model.design().row(i, visit), q));
            y.add(model.category(i, visit));
        }
        for (double[] row : pinned) {
            x.addAll(Collections.nCopies(2, Arrays.copyOf(row, q)));
            y.addAll(List.of(0, labels.size() - 1));
        }
        int[] categories = y.stream().mapToInt(k -> k).toArray();
        return !y.contains(0) || !new CumulativeLogit(x.toArray(double[][]::new), labels.size()).fit(categories);
    }

    private int[] seen(int visit) {
        return IntStream.range(0, trial.subjectCount())
                .filter(i -> model.category(i, visit) >= 0)
                .toArray();
    }

    private int[] counts(int visit) {
        var counts = new int[labels.size()];
        Arrays.stream(seen(visit)).forEach(i -> counts[model.category(i, visit)]++);
        return counts;
    }
}
