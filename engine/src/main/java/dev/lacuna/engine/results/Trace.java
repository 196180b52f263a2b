package dev.lacuna.engine.results;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The path of one parameter in each chain, for a plot.
 *
 * @param iterationsPerPoint each point is the mean of this many iterations after burn-in
 */
public record Trace(String name, List<String> index, long iterationsPerPoint, List<double[]> chains) {

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Trace trace
                && name.equals(trace.name)
                && index.equals(trace.index)
                && iterationsPerPoint == trace.iterationsPerPoint
                && Arrays.deepEquals(chains.toArray(), trace.chains.toArray());
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, index, iterationsPerPoint, Arrays.deepHashCode(chains.toArray()));
    }
}
