package dev.lacuna.engine.outcome;

import java.util.BitSet;

/**
 * What a study needs to know of any outcome: its name, and which parts of it are missing. An outcome that is not
 * repeated, such as a count, has one visit, at which it is missing if follow-up was cut short.
 */
public interface Outcome {
    /** Of its column. */
    String name();

    /** False if something there is left to impute. */
    boolean isObserved(int subject, int visit);

    /** How many visits there are up to and including the subject's last observed one: Tang's s_i. */
    int visitsBeforeDropout(int subject);

    /** How much was observed, as the results report it. */
    int observedCount();

    /** With these cells, numbered subject * visits + visit, made missing. */
    Outcome without(BitSet cells);
}
