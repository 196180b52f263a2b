package dev.lacuna.platform.kafka;

import dev.lacuna.platform.monitor.Traced;
import dev.lacuna.platform.monitor.Traceparent;
import dev.lacuna.platform.monitor.Tracing;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.opentelemetry.api.trace.SpanKind;
import io.quarkus.arc.All;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** The metrics and the span of each record that a step handles. */
@Singleton
class StepMonitor {
    private final MeterRegistry metrics;
    private final Tracing tracing;

    StepMonitor(MeterRegistry metrics, Tracing tracing) {
        this.metrics = metrics;
        this.tracing = tracing;
    }

    /** Prometheus sees an increase only in a series that it has seen before, so each starts at zero. */
    void register(@Observes StartupEvent start, @All List<Step> steps) {
        for (Step step : steps) {
            queueWait(step);
            duration(step);
            deadLetters(step);
        }
    }

    Traced begin(Step step, Received received) {
        // The sender's clock may be ahead of ours.
        long waited = Math.max(0, System.currentTimeMillis() - received.record().timestamp());
        queueWait(step).record(Duration.ofMillis(waited));
        Traced work = tracing.start(
                step.name(),
                SpanKind.CONSUMER,
                received.header(Traceparent.HEADER).orElse(null));
        received.run().ifPresent(work::about);
        return work;
    }

    Timer duration(Step step) {
        return metrics.timer("lacuna.step", "step", step.name());
    }

    Counter deadLetters(Step step) {
        return metrics.counter("lacuna.dead.letters", "step", step.name());
    }

    private Timer queueWait(Step step) {
        return metrics.timer("lacuna.queue.wait", "step", step.name());
    }
}
