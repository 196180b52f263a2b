package dev.lacuna.reporting;

import dev.lacuna.engine.results.Results;
import dev.lacuna.engine.results.Warning;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** Counts what finished runs hold. A warning's message may quote the data, so only its code is used. */
final class ResultMonitor {
    private final Counter draws;
    private final Map<Warning.Code, Counter> warned = new EnumMap<>(Warning.Code.class);

    ResultMonitor(MeterRegistry metrics) {
        draws = metrics.counter("lacuna.draws");
        for (Warning.Code code : Warning.Code.values()) {
            warned.put(
                    code,
                    metrics.counter("lacuna.runs.warned", "code", code.name().toLowerCase(Locale.ROOT)));
        }
    }

    void finished(Results results) {
        draws.increment(results.fit().imputations());
        warned.forEach((code, runs) -> {
            if (results.warnings().stream().anyMatch(warning -> warning.code() == code)) {
                runs.increment();
            }
        });
    }
}
