package dev.lacuna.platform.monitor;

import dev.lacuna.platform.errors.Causes;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.context.Scope;
import java.util.UUID;
import org.jboss.logging.MDC;

/** This thread's work. Until it is closed, events that it sends carry its trace, and its log lines name it. */
public final class Traced implements AutoCloseable {
    private static final String RUN = "run";
    private static final String TRACE = "trace";

    private final Span span;
    private final Scope scope;

    @SuppressWarnings("MustBeClosedChecker") // In close().
    Traced(Span span) {
        this.span = span;
        scope = span.makeCurrent();
        MDC.put(TRACE, span.getSpanContext().getTraceId());
    }

    public void about(UUID run) {
        span.setAttribute("lacuna.run", run.toString());
        MDC.put(RUN, run.toString());
    }

    public void failed(Throwable error) {
        span.setStatus(StatusCode.ERROR, Causes.names(error));
    }

    /** Writes log lines about a run, whatever else the thread is working on. */
    public static void log(UUID run, Runnable lines) {
        Object earlier = MDC.put(RUN, run.toString());
        lines.run();
        if (earlier == null) {
            MDC.remove(RUN);
        } else {
            MDC.put(RUN, earlier);
        }
    }

    @Override
    public void close() {
        MDC.remove(RUN);
        MDC.remove(TRACE);
        scope.close();
        span.end();
    }
}
