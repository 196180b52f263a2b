package dev.lacuna.engine.run;

import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.method.Part;
import dev.lacuna.engine.method.Sampler;
import dev.lacuna.engine.protocol.Protocol;
import dev.lacuna.engine.protocol.SharedFit;
import dev.lacuna.engine.tipping.TippingRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A study that imputes: each round has a task for each part of each fit, fit by fit. */
final class ManyDraws implements Computation {
    private final Protocol protocol;
    private final Imputing procedure;
    private final List<TippingRequest> tipping;
    private final Schedule schedule;
    private final List<Fit> fits = new ArrayList<>();

    ManyDraws(Protocol protocol, Protocol.FromCompletedData estimation) {
        this.protocol = protocol;
        procedure = estimation.procedure();
        tipping = estimation.tipping();
        schedule = new Schedule(procedure, protocol.trial().subjectCount());
        for (SharedFit shared :
                SharedFit.of(protocol.rules(), estimation.model().trial())) {
            Sampler sampler = procedure.sampler(shared.fitted(), estimation.analysis());
            fits.add(new Fit(new Imputation(estimation, sampler, shared.rules()), sampler));
        }
    }

    @Override
    public List<Task> tasks(int round) {
        int count = fits.size() * schedule.parts();
        var tasks = new ArrayList<Task>();
        for (int task = round * count; task < (round + 1) * count; task++) {
            tasks.add(new Task(task, fitOf(task).batches(partOf(task))));
        }
        return tasks;
    }

    @Override
    public double work(int round) {
        double outcomes =
                (double) protocol.trial().subjectCount() * protocol.trial().visitCount();
        double work = 0;
        for (Task task : tasks(round)) {
            Fit fit = fitOf(task.number());
            Part part = partOf(task.number());
            work += outcomes * (double) fit.sampler().sweeps(part)
                    + part.draws() * (double) fit.imputation().workPerDraw();
        }
        return work;
    }

    @Override
    public void sample(int task, Consumer<Batch> out, BooleanSupplier cancelled) {
        fitOf(task).sample(task, partOf(task), out, cancelled);
    }

    @Override
    public Batch impute(Batch draws) {
        return fitOf(draws.task()).impute(partOf(draws.task()), draws);
    }

    @Override
    public Pooling pooling() {
        return new DrawPooling(protocol, this);
    }

    /** Conditional means complete the trial only at their first draw. */
    List<Task> tasksOfCompletedData(int imputations) {
        var tasks = new ArrayList<Task>();
        for (int round = 0; round == 0 || schedule.imputations(round - 1) < imputations; round++) {
            tasks.addAll(tasks(round));
        }
        tasks.removeIf(task -> procedure.imputesMeans() && partOf(task.number()).firstDraw() > 0);
        return tasks;
    }

    void complete(Batch draws, Consumer<CompletedData> out) {
        fitOf(draws.task())
                .complete(partOf(draws.task()), draws, protocol.trial().grid(), out);
    }

    Imputing procedure() {
        return procedure;
    }

    List<TippingRequest> tipping() {
        return tipping;
    }

    Schedule schedule() {
        return schedule;
    }

    List<Fit> fits() {
        return fits;
    }

    int task(int fit, int part) {
        int parts = schedule.parts();
        int round = part / parts;
        return (round * fits.size() + fit) * parts + part % parts;
    }

    Fit fitOf(int task) {
        return fits.get(task / schedule.parts() % fits.size());
    }

    Part partOf(int task) {
        int parts = schedule.parts();
        int round = task / (parts * fits.size());
        return schedule.part(round * parts + task % parts);
    }
}
