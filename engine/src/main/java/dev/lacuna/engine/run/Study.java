package dev.lacuna.engine.run;

import dev.lacuna.engine.family.ChainSampler;
import dev.lacuna.engine.family.Family;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.Part;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.fit.LittlesTest;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.HypothesisTest;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * A plan applied to a trial, as the steps that a service or a thread pool carries out: {@link #sample} each task,
 * {@link #impute} each batch, and add the outputs to a {@link #pooling}. Immutable and safe to share.
 */
public final class Study {
    private final Plan plan;
    private final Trial trial;
    private final Trial modelled;
    private final Schedule schedule;
    private final List<Fit> fits = new ArrayList<>();

    private Study(Plan plan, Trial trial) {
        this.plan = plan;
        this.trial = trial;
        schedule = new Schedule(plan.inference(), trial.subjectCount());
        Family family = Preparation.family(plan);
        Family.Coded coded = family.code(plan, trial, new ArrayList<>());
        modelled = coded.trial();
        for (Preparation.Group group : Preparation.groups(plan, coded.trial())) {
            Model model = family.model(coded.plan(), group.fitted());
            fits.add(new Fit(new Imputation(coded.plan(), coded.trial(), model, group.rules()), model.sampler()));
        }
    }

    /** Every fault of this plan on this trial. */
    public static List<Fault> check(Plan plan, Trial trial, Limits limits) {
        return Preparation.check(plan, trial, limits);
    }

    /**
     * A study, whatever its size.
     *
     * @throws RefusedException if there are faults
     */
    public static Study of(Plan plan, Trial trial) {
        return of(plan, trial, Limits.NONE);
    }

    /** @throws RefusedException with the faults that {@link #check} gives, if there are any */
    public static Study of(Plan plan, Trial trial, Limits limits) {
        List<Fault> faults = check(plan, trial, limits);
        if (!faults.isEmpty()) {
            throw new RefusedException(faults);
        }
        return new Study(Preparation.withDefaults(plan, trial), trial);
    }

    /** The plan with every default filled in. */
    public Plan plan() {
        return plan;
    }

    public Trial trial() {
        return trial;
    }

    /** The tasks of a round. Start with round 0; pooling says when another is needed. */
    public List<Task> tasks(int round) {
        int count = fits.size() * schedule.parts();
        var tasks = new ArrayList<Task>();
        for (int task = round * count; task < (round + 1) * count; task++) {
            tasks.add(new Task(task, fitOf(task).batches(partOf(task))));
        }
        return tasks;
    }

    /** A round's cost to an order of magnitude, as the outcomes that sampling and imputing it touch. */
    public double work(int round) {
        double outcomes = (double) trial.subjectCount() * trial.visitCount();
        double work = 0;
        for (Task task : tasks(round)) {
            Fit fit = fitOf(task.number());
            Part part = partOf(task.number());
            work += outcomes * (double) fit.sampler().sweeps(part)
                    + part.draws() * (double) fit.imputation().workPerDraw();
        }
        return work;
    }

    /**
     * Hands a task's batches to {@code out} in order, as they are made.
     *
     * @param cancelled asked at every iteration, so it must be cheap
     * @throws CancellationException once {@code cancelled} is true
     * @throws FitException if the model cannot be fitted
     */
    public void sample(int task, Consumer<Batch> out, BooleanSupplier cancelled) {
        fitOf(task).sample(task, partOf(task), out, cancelled);
    }

    /** Completes and analyses the data for each draw of a batch, under every scenario. */
    public Batch impute(Batch draws) {
        return fitOf(draws.task()).impute(partOf(draws.task()), draws);
    }

    /** Why this study has no completed data sets to give, if it has none. */
    public Optional<String> whyNoCompletedData() {
        return switch (schedule.procedure()) {
            case DIRECT ->
                Optional.of(
                        "The estimates of this method come from the model itself, so it has no completed data sets.");
            case BOOTSTRAP_ML ->
                Optional.of(
                        "bootstrap-ml completes bootstrap samples, not the trial, so it has no completed data sets.");
            case RUBIN, JACKKNIFE, BOOTSTRAP -> Optional.empty();
        };
    }

    /** The tasks, in order, whose draws give the completed data sets behind a result with this many imputations. */
    public List<Task> tasksOfCompletedData(int imputations) {
        var tasks = new ArrayList<Task>();
        for (int round = 0; round == 0 || schedule.imputations(round - 1) < imputations; round++) {
            tasks.addAll(tasks(round));
        }
        tasks.removeIf(task ->
                schedule.procedure().imputesMeans() && partOf(task.number()).firstDraw() > 0);
        return tasks;
    }

    /** How many completed data sets each scenario has. */
    public int completedDataSets(int imputations) {
        return schedule.procedure().imputesMeans() ? 1 : imputations;
    }

    /** Rebuilds the completed data sets that {@link #impute} analyses for a batch of draws. */
    public void complete(Batch draws, Consumer<CompletedData> out) {
        whyNoCompletedData().ifPresent(reason -> {
            throw new IllegalStateException(reason);
        });
        fitOf(draws.task()).complete(partOf(draws.task()), draws, trial.grid(), out);
    }

    /** What the first scenario's chains explore, if the method has chains. Calibration steps through one itself. */
    public Optional<Posterior> posterior() {
        return fits.get(0).sampler() instanceof ChainSampler chains
                ? Optional.of(chains.posterior())
                : Optional.empty();
    }

    public Pooling pooling() {
        return new Pooling(this);
    }

    Optional<HypothesisTest> mcarTest() {
        return Preparation.family(plan).tableForMcarTest(modelled).flatMap(LittlesTest::of);
    }

    Schedule schedule() {
        return schedule;
    }

    List<Fit> fits() {
        return fits;
    }

    int task(int fit, int part) {
        int parts = schedule.parts();
        return (part / parts * fits.size() + fit) * parts + part % parts;
    }

    Fit fitOf(int task) {
        return fits.get(task / schedule.parts() % fits.size());
    }

    Part partOf(int task) {
        int parts = schedule.parts();
        return schedule.part(task / (parts * fits.size()) * parts + task % parts);
    }
}
