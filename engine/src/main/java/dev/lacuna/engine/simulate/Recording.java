package dev.lacuna.engine.simulate;

import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;

/** How a subject's continuous value becomes the outcome in the data. */
public sealed interface Recording {
    double of(double value);

    /** @param isLogarithm whether the value is the outcome's logarithm */
    record Continuous(boolean isLogarithm, @Nullable Integer decimals) implements Recording {
        @Override
        public double of(double value) {
            return round(isLogarithm ? FastMath.exp(value) : value, decimals);
        }
    }

    /** Categories numbered from 1, or as 0 and 1 if there are two. */
    record Categories(double[] cutpoints, List<String> labels) implements Recording {
        @Override
        public double of(double value) {
            int category = first();
            for (double cutpoint : cutpoints) {
                category += value > cutpoint ? 1 : 0;
            }
            return category;
        }

        public int first() {
            return cutpoints.length == 1 ? 0 : 1;
        }
    }

    static double round(double value, @Nullable Integer decimals) {
        if (decimals == null) {
            return value;
        }
        double unit = FastMath.pow(10.0, decimals.intValue());
        return Math.rint(value * unit) / unit;
    }
}
