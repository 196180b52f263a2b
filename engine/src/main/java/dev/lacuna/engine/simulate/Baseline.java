package dev.lacuna.engine.simulate;

import dev.lacuna.engine.random.Rng;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A covariate. Its effect averages 0, so that an arm's means are those of its whole population. */
public sealed interface Baseline {
    String name();

    /** A number, or an index into the levels. */
    double draw(Rng rng);

    double effect(double value, int visit);

    /** @param slopes by visit */
    record Numeric(
            String name, double mean, double sd, @Nullable Integer decimals, double[] slopes) implements Baseline {
        @Override
        public double draw(Rng rng) {
            return Recording.round(mean + sd * rng.normal(), decimals);
        }

        @Override
        public double effect(double value, int visit) {
            return slopes[visit] * (value - mean);
        }
    }

    /**
     * @param shares of the levels, adding to 1
     * @param effects by level, then visit
     */
    record Factor(String name, List<String> levels, double[] shares, double[][] effects) implements Baseline {
        @Override
        public double draw(Rng rng) {
            int level = 0;
            double rest = rng.uniform() - shares[level];
            while (rest > 0 && level < shares.length - 1) {
                level++;
                rest -= shares[level];
            }
            return level;
        }

        @Override
        public double effect(double value, int visit) {
            double effect = effects[(int) value][visit];
            for (int level = 0; level < shares.length; level++) {
                effect -= shares[level] * effects[level][visit];
            }
            return effect;
        }
    }
}
