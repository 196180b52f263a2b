package dev.lacuna.engine.run;

import dev.lacuna.engine.family.DirectFit;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.protocol.Protocol;
import dev.lacuna.engine.results.Results;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A model that is its own analysis: one task, whose batches are its summary in pieces. */
record OneFit(Protocol protocol, DirectFit fit, int imputations) implements Computation {
    @Override
    public List<Task> tasks(int round) {
        return List.of(new Task(round, Batch.countFor(fit.summarySize())));
    }

    @Override
    public double work(int round) {
        return (double) protocol.trial().subjectCount() * protocol.trial().visitCount() * (double) fit.sweeps();
    }

    @Override
    public void sample(int task, Consumer<Batch> out, BooleanSupplier cancelled) {
        Batch.split(task, 0, fit.summarise(cancelled), out);
    }

    @Override
    public Batch impute(Batch summary) {
        return summary;
    }

    @Override
    public Pooling pooling() {
        var batches = new TaskBatches(0, fit.summarySize(), rows -> {});
        return new Pooling() {
            @Override
            public void add(Batch batch) {
                batches.add(batch);
            }

            @Override
            public Optional<Results> finish(int round) {
                Findings findings = fit.findings(batches.summary());
                var results = new ResultsBuilder(protocol);
                for (Rule rule : protocol.rules()) {
                    findings.estimates()
                            .forEach(value -> results.add(rule.name(), value, Optional.empty(), Optional.empty()));
                }
                results.warn(findings.warnings());
                return Optional.of(results.build(findings, imputations));
            }
        };
    }
}
