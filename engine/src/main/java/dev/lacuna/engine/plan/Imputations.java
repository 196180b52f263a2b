package dev.lacuna.engine.plan;

import dev.lacuna.engine.text.Numbers;

/** How many imputations, or bootstrap samples, to make. They come in rounds. */
public sealed interface Imputations {

    /** How many there are at the end of a round. */
    int after(int round);

    /** The most there can be. */
    int most();

    /** The sentences on when they stopped, and on their seed. */
    default String describe(long seed) {
        String stopping = this instanceof Precision precision
                ? "Imputations were doubled until every difference’s Monte Carlo error was below "
                        + Numbers.exact(precision.mcse()) + ", or there were " + Numbers.count(precision.most()) + ". "
                : "";
        return stopping + "The seed is " + seed + ".";
    }

    /** This many, in one round. */
    record Count(int most) implements Imputations {
        @Override
        public int after(int round) {
            return most;
        }
    }

    /** Doubling until every difference's Monte Carlo error is below {@code mcse}. */
    record Precision(double mcse, int most) implements Imputations {
        public static final int DEFAULT_MOST = 1_000_000;

        /** Enough to estimate the Monte Carlo error to 5%. */
        private static final long FIRST_ROUND = 200;

        @Override
        public int after(int round) {
            return (int) Math.min(most, FIRST_ROUND << Math.min(round, 32));
        }
    }
}
