package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Contrast;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * One thing that an analysis estimates.
 *
 * @param pair its place in the analysis's row
 * @param visit its label in the results
 * @param visitsUsed the visits whose outcomes it depends on
 */
public record Quantity(int pair, String visit, Contrast contrast, Df df, List<Integer> visitsUsed) {
    /** Its degrees of freedom, were nothing missing. */
    public sealed interface Df {
        Df LARGE_SAMPLE = new Fixed(Double.POSITIVE_INFINITY);

        /** @param meanOfPair the mean over the data sets of the first number of a pair */
        double given(IntToDoubleFunction meanOfPair);

        record Fixed(double value) implements Df {
            @Override
            public double given(IntToDoubleFunction meanOfPair) {
                return value;
            }
        }

        /** Each data set has its own, in the first number of this pair, and they are averaged. */
        record Averaged(int pair) implements Df {
            @Override
            public double given(IntToDoubleFunction meanOfPair) {
                return meanOfPair.applyAsDouble(pair);
            }
        }
    }
}
