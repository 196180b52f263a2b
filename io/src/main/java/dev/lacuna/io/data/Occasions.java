package dev.lacuna.io.data;

/** The times at which a subject may have one outcome, by their codes: visits, say, or pairs of a period and a response. */
public interface Occasions {

    /** As a message names it, such as {@code visit 'Week 2'}. */
    String describe(int occasion);

    /** Whether any row is at its visit or period. If none is, that has been refused. */
    boolean isAttended(int occasion);
}
