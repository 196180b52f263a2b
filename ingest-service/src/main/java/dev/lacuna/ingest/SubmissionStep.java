package dev.lacuna.ingest;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.platform.events.Failure;
import dev.lacuna.platform.events.UndecodableException;
import dev.lacuna.platform.kafka.Received;
import dev.lacuna.platform.kafka.Step;
import dev.lacuna.platform.kafka.StepRunner;
import dev.lacuna.platform.store.Sha256;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.eclipse.microprofile.reactive.messaging.Incoming;
import org.eclipse.microprofile.reactive.messaging.Message;

/** Takes submissions from Kafka. Each becomes a run, if only a failed one, so each gets a report. */
@Singleton
public class SubmissionStep implements Step {
    private final StepRunner runner;
    private final Admission admission;
    private final RunStore store;
    private final Backlog backlog;

    SubmissionStep(StepRunner runner, Admission admission, RunStore store, Backlog backlog) {
        this.runner = runner;
        this.admission = admission;
        this.store = store;
        this.backlog = backlog;
    }

    @Incoming("ingest-submissions-in")
    @Blocking("ingest-submissions")
    CompletionStage<Void> consume(Message<byte[]> message) {
        backlog.awaitRoom(runner::stopping);
        return runner.run(this, message, this::refuse);
    }

    @Override
    public String name() {
        return "ingest";
    }

    @Override
    public void handle(Received received) {
        try {
            received.refuseOtherVersion();
            Submission submission = Submission.decode(received.value());
            Origin.checkGroup(received);
            Submission.File events = submission.events();
            Submission.File subjects = submission.subjects();
            var uploads = new Uploads(
                    source(submission.data()),
                    events == null ? null : source(events),
                    subjects == null ? null : source(subjects));
            admission.admit(Origin.kafka(received), source(submission.plan()), uploads);
        } catch (RefusedException e) {
            refuse(received, Failure.refusal(e.faults()), e.faults());
        }
    }

    private void refuse(Received received, Throwable error) {
        if (error instanceof UndecodableException) {
            List<Fault> faults = List.of(Fault.of(String.valueOf(error.getMessage())));
            refuse(received, Failure.refusal(faults), faults);
        } else {
            refuse(received, Failure.of(name(), error), List.of());
        }
    }

    private void refuse(Received received, Failure failure, List<Fault> faults) {
        store.refuse(Origin.kafka(received), Sha256.of(received.value()), failure, faults);
    }

    private static Source source(Submission.File file) {
        return Source.of(file.name(), file.content());
    }
}
