package dev.lacuna.platform.monitor;

import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import jakarta.inject.Singleton;
import java.util.stream.DoubleStream;

/** Gives every timer of ours the same few buckets, from a batch's milliseconds to a large run's hours. */
@Singleton
class Histograms implements MeterFilter {
    private static final double[] NANOSECONDS = DoubleStream.of(
                    0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000, 3600, 14_400)
            .map(seconds -> seconds * 1e9)
            .toArray();

    @Override
    public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig config) {
        if (id.getType() != Meter.Type.TIMER || !id.getName().startsWith("lacuna.")) {
            return config;
        }
        return DistributionStatisticConfig.builder()
                .serviceLevelObjectives(NANOSECONDS)
                .build()
                .merge(config);
    }
}
