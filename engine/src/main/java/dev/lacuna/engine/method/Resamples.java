package dev.lacuna.engine.method;

/** The samples of subjects that refits use. Each follows from the draw's index, and any seed, alone. */
public interface Resamples {
    /** @param attempt how many samples for this draw could not be fitted before this one */
    int[] members(int draw, int attempt);

    /** Whether a further attempt gives a fresh sample. */
    boolean canReplace();

    /** The draw's sample, in words that can start a sentence. */
    String describe(int draw);
}
