package dev.lacuna.platform.monitor;

import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.quarkus.runtime.Startup;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Starts spans. They are made by hand, since automatic ones record the messages of errors, which may quote the data.
 */
@Singleton
@Startup
public class Tracing {
    private static final Duration EXPORT_EVERY = Duration.ofSeconds(1);

    private final SdkTracerProvider provider;
    private final Tracer tracer;

    Tracing(
            @ConfigProperty(name = "lacuna.traces.url") Optional<String> collector,
            @ConfigProperty(name = "quarkus.application.name") String service) {
        var builder = SdkTracerProvider.builder()
                .setResource(Resource.create(Attributes.of(AttributeKey.stringKey("service.name"), service)));
        collector.ifPresent(url -> builder.addSpanProcessor(BatchSpanProcessor.builder(
                        OtlpHttpSpanExporter.builder().setEndpoint(url).build())
                .setScheduleDelay(EXPORT_EVERY)
                .build()));
        provider = builder.build();
        tracer = provider.get("dev.lacuna");
    }

    /** Continues the sender's trace, or begins one if there is no valid header. */
    public Traced start(String name, SpanKind kind, @Nullable String traceparent) {
        return new Traced(tracer.spanBuilder(name)
                .setSpanKind(kind)
                .setParent(Traceparent.parse(traceparent))
                .startSpan());
    }

    @PreDestroy
    void flush() {
        provider.shutdown().join(2, TimeUnit.SECONDS);
    }
}
