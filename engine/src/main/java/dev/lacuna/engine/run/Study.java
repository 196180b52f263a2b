package dev.lacuna.engine.run;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.family.DirectModel;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.protocol.Protocol;
import dev.lacuna.engine.protocol.Resolution;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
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
    private final Protocol protocol;
    private final Computation computation;

    public Study(Protocol protocol) {
        this.protocol = protocol;
        if (protocol.estimation() instanceof Protocol.FromCompletedData estimation) {
            computation = new ManyDraws(protocol, estimation);
        } else {
            DirectModel model = ((Protocol.FromModel) protocol.estimation()).model();
            computation = new OneFit(protocol, model.fit(), model.imputations());
        }
    }

    /** Every fault of this plan on this trial. */
    public static List<Fault> check(Plan plan, Trial trial, Limits limits) {
        try {
            Resolution.of(Components.ALL, plan, trial, limits);
            return List.of();
        } catch (RefusedException refused) {
            return refused.faults();
        }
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
        return new Study(Resolution.of(Components.ALL, plan, trial, limits));
    }

    /** The study of a stored run, which an earlier version may have accepted. */
    public static Study ofStored(Plan plan, Trial trial, Edition edition) {
        return new Study(Resolution.ofStored(Components.ALL, plan, trial, edition));
    }

    /** The plan with every default filled in. */
    public Plan plan() {
        return protocol.plan();
    }

    /** Those of its results' warnings that need no fit. */
    public List<Warning> warnings() {
        return protocol.warnings();
    }

    /**
     * Of the keys that the plan states to no effect. These are not among the results' warnings, but for whoever accepts
     * the plan to give: a stored run has such keys echoed, and its results must not change.
     */
    public List<Warning> idleKeys() {
        return protocol.idleKeys();
    }

    public Trial trial() {
        return protocol.trial();
    }

    public Model model() {
        return protocol.model();
    }

    /** The tasks of a round. Start with round 0; pooling says when another is needed. */
    public List<Task> tasks(int round) {
        return computation.tasks(round);
    }

    /** A round's cost to an order of magnitude, as the outcomes that sampling and imputing it touch. */
    public double work(int round) {
        return computation.work(round);
    }

    /**
     * Hands a task's batches to {@code out} in order, as they are made.
     *
     * @param cancelled asked at every iteration, so it must be cheap
     * @throws CancellationException once {@code cancelled} is true
     * @throws FitException if the model cannot be fitted
     */
    public void sample(int task, Consumer<Batch> out, BooleanSupplier cancelled) {
        computation.sample(task, out, cancelled);
    }

    /** Completes and analyses the data for each draw of a batch, under every scenario. */
    public Batch impute(Batch draws) {
        return computation.impute(draws);
    }

    public Pooling pooling() {
        return computation.pooling();
    }

    /** Why this study has no completed data sets to give, if it has none. */
    public Optional<String> whyNoCompletedData() {
        if (!(computation instanceof ManyDraws draws)) {
            return Optional.of(
                    "The estimates of this method come from the model itself, so it has no completed data sets.");
        }
        return draws.procedure().analysedSamples().isPresent()
                        && !draws.procedure().imputesMeans()
                ? Optional.of(protocol.method().name()
                        + " completes bootstrap samples, not the trial, so it has no completed data sets.")
                : Optional.empty();
    }

    /** The tasks, in order, whose draws give the completed data sets behind a result with this many imputations. */
    public List<Task> tasksOfCompletedData(int imputations) {
        return completing().tasksOfCompletedData(imputations);
    }

    /** How many completed data sets each scenario has. */
    public int completedDataSets(int imputations) {
        return completing().procedure().imputesMeans() ? 1 : imputations;
    }

    /** Rebuilds the completed data sets that {@link #impute} analyses for a batch of draws. */
    public void complete(Batch draws, Consumer<CompletedData> out) {
        completing().complete(draws, out);
    }

    private ManyDraws completing() {
        Optional<String> reason = whyNoCompletedData();
        if (reason.isPresent()) {
            throw new IllegalStateException(reason.get());
        }
        return (ManyDraws) computation;
    }
}
