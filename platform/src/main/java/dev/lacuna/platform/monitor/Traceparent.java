package dev.lacuna.platform.monitor;

import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The W3C header that carries a trace over HTTP, Kafka and the outbox. */
public final class Traceparent {
    public static final String HEADER = "traceparent";

    /** Neither tracestate nor baggage is passed on: they are a sender's free text. */
    private static final TextMapGetter<String> ALONE = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String header) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String header, String key) {
            return key.equals(HEADER) ? header : null;
        }
    };

    private Traceparent() {}

    /** The header of this thread's work, if it is traced. */
    public static @Nullable String current() {
        var headers = new HashMap<String, String>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), headers, (unused, key, value) -> headers.put(key, value));
        return headers.get(HEADER);
    }

    static Context parse(@Nullable String header) {
        return W3CTraceContextPropagator.getInstance().extract(Context.root(), header, ALONE);
    }
}
