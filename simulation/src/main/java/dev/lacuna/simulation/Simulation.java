package dev.lacuna.simulation;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.run.CompleteAnalysis;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.simulate.Measure;
import dev.lacuna.engine.simulate.Performance;
import dev.lacuna.engine.simulate.Simulator;
import dev.lacuna.engine.simulate.Subject;
import dev.lacuna.io.intake.Intake;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanWriter;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.simulation.design.StudyDesign;
import dev.lacuna.simulation.design.TrialCsv;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Runs a design's plan on each of its trials. Neither the analyser nor the count of threads changes a bit. */
public final class Simulation {
    /** Large enough that a fault is the plan's, and not the luck of a small trial. */
    private static final int CHECKED_SUBJECTS = 2000;

    private final StudyDesign design;
    private final Analyser analyser;
    private final Workers workers;
    private final LocalRun.Progress progress;
    private final boolean hasArms;
    private final boolean needsNull;
    private final boolean needsSeed;
    private final long[] randomised;
    private final long[] left;
    private int done;

    private record Drawn(List<Subject> subjects, Replicate replicate) {}

    private Simulation(StudyDesign design, Analyser analyser, Workers workers, LocalRun.Progress progress) {
        this.design = design;
        this.analyser = analyser;
        this.workers = workers;
        this.progress = progress;
        hasArms = design.plan().data().arm() != null;
        needsNull = hasArms && !design.population().isNull();
        needsSeed = needsSeed(design);
        randomised = new long[design.population().arms().size()];
        left = new long[randomised.length];
    }

    /** A plan in which nothing is random would be warned of the seed that each replicate is given. */
    private static boolean needsSeed(StudyDesign design) {
        var unseeded = new PlanFile(design.plan().data(), unseeded(design.plan().plan()));
        var trial = new Uploads(Source.of(Analyser.DATA, design.trial(design.largestSize(), 1)));
        try {
            return Intake.read(unseeded, trial, Limits.NONE).plan().settings().has(InferenceKeys.SEED);
        } catch (RefusedException unlucky) {
            return true;
        }
    }

    private static Plan unseeded(Plan plan) {
        return new Plan(plan.settings().only(key -> !key.equals(InferenceKeys.SEED)));
    }

    /** @throws RefusedException if the plan does not suit the design's trials */
    public static void check(StudyDesign design, Limits limits) {
        int subjects = (int) Math.min(limits.get(Limit.SUBJECTS), Math.max(CHECKED_SUBJECTS, design.largestSize()));
        try {
            Intake.read(design.plan(), new Uploads(Source.of(Analyser.DATA, design.trial(subjects, 1))), limits);
        } catch (RefusedException refused) {
            throw inContext("In a simulated trial: ", refused);
        }
    }

    /** The faults' file is none of the user's, so it is left out. */
    static RefusedException inContext(String context, RefusedException refused) {
        return new RefusedException(refused.faults().stream()
                .map(fault -> Fault.of(context + fault.message()))
                .toList());
    }

    /**
     * @param design one that has passed {@link #check}
     * @throws FitException if no replicate could be analysed
     */
    public static Characteristics run(StudyDesign design, Analyser analyser, int threads, LocalRun.Progress progress)
            throws IOException, InterruptedException {
        try (var workers = new Workers(threads)) {
            return new Simulation(design, analyser, workers, progress).run();
        }
    }

    private Characteristics run() throws IOException, InterruptedException {
        Map<CompleteAnalysis.Target, Measure> truths = new Truths(design).find(workers);
        var rows = new ArrayList<Characteristics.Row>();
        var tests = new ArrayList<Characteristics.Test>();
        var counts = new ArrayList<Characteristics.Count>();
        for (int size : design.sizes()) {
            Cell designed = cell(size, false, truths);
            // Of this cell only the rejections are read, and they need no truth.
            Cell underNull = needsNull ? cell(size, true, truths) : designed;
            counts.add(designed.count(size, false));
            if (needsNull) {
                counts.add(underNull.count(size, true));
            }
            for (Replicate.Target target : designed.targets()) {
                Performance found = designed.performance(target);
                Measure truth = Objects.requireNonNull(truths.get(target.quantity()));
                rows.add(new Characteristics.Row(
                        size,
                        target.scenario(),
                        target.quantity(),
                        truth,
                        found.bias(),
                        found.empiricalSe(),
                        found.modelSe(),
                        found.coverage(),
                        hasArms && !truth.equals(Truths.NO_EFFECT) ? found.rejection() : Measure.NONE,
                        hasArms ? underNull.performance(target).rejection() : Measure.NONE));
            }
            for (String name : designed.tests()) {
                tests.add(new Characteristics.Test(
                        size, name, designed.rejection(name), needsNull ? underNull.rejection(name) : Measure.NONE));
            }
        }
        if (counts.stream().allMatch(count -> count.analysed() == 0)) {
            throw new FitException("No replicate could be analysed. The first: "
                    + Objects.requireNonNull(counts.get(0).firstFailure()).cause());
        }
        List<Characteristics.Leavers> dropout = IntStream.range(0, left.length)
                .mapToObj(arm -> new Characteristics.Leavers(
                        design.population().arms().get(arm).name(), Measure.share(left[arm], randomised[arm])))
                .toList();
        return new Characteristics(List.copyOf(rows), List.copyOf(tests), List.copyOf(counts), dropout);
    }

    private Cell cell(int size, boolean underNull, Map<CompleteAnalysis.Target, Measure> truths)
            throws IOException, InterruptedException {
        var simulator = new Simulator(underNull ? design.population().underNull() : design.population());
        var cell = new Cell(design.plan().plan(), truths);
        int total = design.replicates() * design.sizes().size() * (needsNull ? 2 : 1);
        workers.inOrder(design.replicates(), number -> draw(simulator, size, number), drawn -> {
            cell.add(drawn.replicate);
            if (!underNull) {
                drawn.subjects.forEach(this::countDropout);
            }
            progress.update(++done, total);
        });
        return cell;
    }

    private void countDropout(Subject subject) {
        randomised[subject.arm()]++;
        left[subject.arm()] += subject.droppedOut() ? 1 : 0;
    }

    /** Each replicate has its own seed, or all would share the errors of their imputations. */
    private Drawn draw(Simulator simulator, int size, int number) throws IOException, InterruptedException {
        Rng rng = design.stream(size, number);
        List<Subject> subjects = simulator.trial(size, rng);
        Plan plan = design.plan().plan();
        Plan seeded = plan.toBuilder()
                .seed(plan.settings().get(InferenceKeys.SEED) ^ rng.seed())
                .build();
        byte[] json = PlanWriter.write(new PlanFile(design.plan().data(), needsSeed ? seeded : unseeded(plan)));
        return new Drawn(subjects, Replicate.of(analyser, json, TrialCsv.write(design, subjects)));
    }
}
