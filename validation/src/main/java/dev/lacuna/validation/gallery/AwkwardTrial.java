package dev.lacuna.validation.gallery;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.simulate.Population;
import dev.lacuna.engine.simulate.Simulator;
import dev.lacuna.engine.simulate.Subject;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.simulation.design.DesignReader;
import dev.lacuna.simulation.design.StudyDesign;
import dev.lacuna.simulation.design.TrialCsv;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A kind of trial, and a plan for it. The estimand is the drug's difference from placebo at the last visit.
 *
 * @param design as for {@code lacuna simulate}, without its version and plan
 * @param plan without its version
 * @param truth the estimand under the design, by a closed form
 * @param placeboScale multiplies placebo's outcomes, which a design cannot. Their means must then be 0
 * @param warning finds the one warning that is about this trial's trouble. If null, no warning excuses a run
 */
record AwkwardTrial(
        String name,
        String description,
        String design,
        String plan,
        double truth,
        double placeboScale,
        @Nullable Pattern warning) {
    static final double ALPHA = 0.05;

    AwkwardTrial(String name, String description, String design, String plan, double truth) {
        this(name, description, design, plan, truth, 1, null);
    }

    AwkwardTrial withPlaceboScale(double scale) {
        return new AwkwardTrial(name, description, design, plan, truth, scale, warning);
    }

    AwkwardTrial excusedBy(String words) {
        return new AwkwardTrial(name, description, design, plan, truth, placeboScale, Pattern.compile(words));
    }

    /** Draws and judges a replicate, given its number. With no effect the test is judged, and with one the interval. */
    IntFunction<RunCounts> replicates(boolean hasEffect) {
        StudyDesign read = DesignReader.read(
                source("version: 1\nplan: plan.yaml\n" + design),
                path -> source("version: 1\n" + plan),
                Limits.DEFAULT);
        Population population =
                hasEffect ? read.population() : read.population().underNull();
        var simulator = new Simulator(population);
        return replicate -> {
            Rng rng = Rng.of(design.hashCode(), Rng.Purpose.SIMULATED_TRIAL, 2L * replicate + (hasEffect ? 1 : 0));
            List<Subject> subjects = simulator.trial(read.largestSize(), rng).stream()
                    .map(subject -> scaled(subject, population))
                    .toList();
            var seeded = new PlanFile(
                    read.plan().data(),
                    read.plan().plan().toBuilder().seed(rng.seed() >>> 1).build());
            var data = new Uploads(Source.of("simulated.csv", TrialCsv.write(read, subjects)));
            try {
                return judge(
                        LocalRun.inThisThread(
                                Intake.read(seeded, data, Limits.DEFAULT).study()),
                        hasEffect);
            } catch (RefusedException | FitException e) {
                return RunCounts.NO_RESULT;
            }
        };
    }

    private static Source source(String text) {
        return Source.of("gallery.yaml", text.getBytes(UTF_8));
    }

    private Subject scaled(Subject subject, Population population) {
        double scale = population.arms().get(subject.arm()).name().equals("Placebo") ? placeboScale : 1;
        double[] outcomes =
                Arrays.stream(subject.outcomes()).map(y -> scale * y).toArray();
        return new Subject(subject.arm(), subject.covariates(), outcomes);
    }

    private RunCounts judge(Results results, boolean hasEffect) {
        Estimate last = results.estimates().stream()
                .filter(row -> row.kind() == Estimate.Kind.DIFFERENCE)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        // Written so that NaN is an error.
        boolean isRight = hasEffect ? last.lower() <= truth && truth <= last.upper() : last.p() >= ALPHA;
        boolean warned = results.warnings().stream()
                .anyMatch(
                        one -> warning != null && warning.matcher(one.message()).find());
        return RunCounts.ofOne(!isRight, warned);
    }
}
