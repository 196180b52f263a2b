package dev.lacuna.engine;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.sequential.ConjugatePrior;
import dev.lacuna.engine.family.sequential.WishartPrior;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Parameter;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Simulated trials, and short ways to run them. Nothing here uses the engine's own random numbers. */
public final class Trials {
    private Trials() {}

    /**
     * Arms alternate over subjects. Outcomes follow BASE, SEX and the arm (each dose lowers visit j by j), with
     * AR(1) errors of SD 2 and correlation 0.6. Dropout and gaps are completely at random, at these rates a visit.
     */
    public static Trial simulate(long seed, int subjects, int visits, int arms, double dropout, double gaps) {
        var random = new Random(seed);
        var y = new double[subjects][visits];
        var base = new double[subjects];
        var sex = new int[subjects];
        for (int i = 0; i < subjects; i++) {
            base[i] = 20 + 3 * random.nextGaussian();
            sex[i] = random.nextDouble() < 0.2 ? 1 : 0;
            double error = 2 * random.nextGaussian();
            boolean gone = false;
            for (int j = 0; j < visits; j++) {
                gone |= j > 0 && random.nextDouble() < dropout;
                boolean gap = j < visits - 1 && j > 0 && random.nextDouble() < gaps;
                y[i][j] = gone || gap ? Double.NaN : 0.5 * base[i] + sex[i] - j - (i % arms) * (j + 1) + error;
                error = 0.6 * error + 1.6 * random.nextGaussian();
            }
        }
        return of(y, arms, new Covariate.Numeric("BASE", base), new Covariate.Factor("SEX", List.of("F", "M"), sex));
    }

    /** Subject i is in arm i % arms: Placebo, Dose 1, Dose 2. Visits are V1, V2 and so on. */
    public static Trial of(double[][] y, int arms, Covariate... covariates) {
        List<String> levels = IntStream.range(0, arms)
                .mapToObj(arm -> arm == 0 ? "Placebo" : "Dose " + arm)
                .toList();
        return new Trial(
                IntStream.range(0, y.length).mapToObj(i -> "S" + (100_000 + i)).toList(),
                IntStream.rangeClosed(1, y[0].length).mapToObj(j -> "V" + j).toList(),
                new Arms(
                        "ARM",
                        levels,
                        IntStream.range(0, y.length).map(i -> i % arms).toArray(),
                        new int[arms]),
                new Measured("Y", y),
                List.of(covariates));
    }

    public static Trial withCovariates(Trial trial, Covariate... more) {
        var covariates = new ArrayList<>(List.of(more));
        covariates.addAll(trial.covariates());
        return of(trial.grid().values(), trial.arms().count(), covariates.toArray(Covariate[]::new));
    }

    public static double[] base(Trial trial) {
        return ((Covariate.Numeric) trial.covariate("BASE").orElseThrow()).values();
    }

    /** The raw rows (1, BASE, arm indicators). */
    public static RealMatrix design(Trial trial) {
        var x = new double[trial.subjectCount()][1 + trial.arms().count()];
        for (int i = 0; i < x.length; i++) {
            x[i][0] = 1;
            x[i][1] = base(trial)[i];
            if (trial.arms().ofSubject()[i] > 0) {
                x[i][1 + trial.arms().ofSubject()[i]] = 1;
            }
        }
        return MatrixUtils.createRealMatrix(x);
    }

    public static PlanBuilder plan() {
        return Plan.builder().covariates(List.of("BASE"));
    }

    public static Results run(PlanBuilder plan, Trial trial) {
        return LocalRun.run(Study.of(plan.build(), trial), 2, (done, total) -> {});
    }

    public static List<String> faults(PlanBuilder plan, Trial trial) {
        return Study.check(plan.build(), trial, Limits.DEFAULT).stream()
                .map(Fault::message)
                .toList();
    }

    public static Estimate estimate(Results results, String scenario, String visit, Estimate.Kind kind, String arm) {
        return results.estimates().stream()
                .filter(e -> e.scenario().equals(scenario)
                        && e.visit().equals(visit)
                        && e.kind() == kind
                        && e.arm().equals(arm))
                .findFirst()
                .orElseThrow();
    }

    /** Dose 1 less Placebo. */
    public static Estimate difference(Results results, String scenario, String visit) {
        return estimate(results, scenario, visit, Estimate.Kind.DIFFERENCE, "Dose 1");
    }

    public static Parameter parameter(Results results, String name, String... index) {
        return results.parameters().stream()
                .filter(p -> p.name().equals(name) && p.index().equals(List.of(index)))
                .findFirst()
                .orElseThrow();
    }

    public static Response atMost(double bound) {
        return Response.within(Double.NEGATIVE_INFINITY, bound);
    }

    /** Everything but the words, for two plans that say one thing in two ways. */
    public static Results undescribed(Results results) {
        return new Results(
                results.estimates(),
                results.parameters(),
                results.tests(),
                results.tippingPoints(),
                results.deltas(),
                results.fit(),
                results.warnings(),
                results.traces(),
                results.residuals(),
                null);
    }

    /** A prior that has no fault. */
    public static ConjugatePrior prior(WishartPrior stated, int visits, Design design) {
        return ConjugatePrior.of(
                        stated, visits, design, new Claims(Settings.NONE, Edition.CURRENT, "", new ArrayList<>()))
                .orElseThrow();
    }
}
