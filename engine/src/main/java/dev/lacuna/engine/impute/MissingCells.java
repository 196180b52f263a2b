package dev.lacuna.engine.impute;

import dev.lacuna.engine.outcome.Outcome;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;

/**
 * A sample of the trial's subjects, with their missing outcomes numbered member by member. A completed data set is
 * one value for each of those cells.
 */
public final class MissingCells {
    private final int[] members;
    private final int[] firstOfMember;
    private final int[] owners;
    private final int[] visits;
    private final int[][] byVisit;

    /** @param members subjects' indices; one drawn twice by a bootstrap is two members */
    public MissingCells(Trial trial, int[] members) {
        Outcome outcome = trial.outcome();
        this.members = members;
        var counts = new int[trial.visitCount()];
        firstOfMember = new int[members.length + 1];
        for (int m = 0; m < members.length; m++) {
            firstOfMember[m + 1] = firstOfMember[m];
            for (int j = 0; j < counts.length; j++) {
                if (!outcome.isObserved(members[m], j)) {
                    counts[j]++;
                    firstOfMember[m + 1]++;
                }
            }
        }
        owners = new int[firstOfMember[members.length]];
        visits = new int[owners.length];
        byVisit = new int[counts.length][];
        Arrays.setAll(byVisit, j -> new int[counts[j]]);
        var filled = new int[counts.length];
        int cell = 0;
        for (int m = 0; m < members.length; m++) {
            for (int j = 0; cell < end(m); j++) {
                if (!outcome.isObserved(members[m], j)) {
                    owners[cell] = m;
                    visits[cell] = j;
                    byVisit[j][filled[j]++] = cell;
                    cell++;
                }
            }
        }
    }

    /** The subject that each member is. The caller must not change it. */
    public int[] members() {
        return members;
    }

    public int visitCount() {
        return byVisit.length;
    }

    public int count() {
        return visits.length;
    }

    /** A member's cells run from here to just before {@link #end}. */
    public int first(int member) {
        return firstOfMember[member];
    }

    public int end(int member) {
        return firstOfMember[member + 1];
    }

    public int member(int cell) {
        return owners[cell];
    }

    public int subject(int cell) {
        return members[owners[cell]];
    }

    public int visit(int cell) {
        return visits[cell];
    }

    /** The cells of one visit. The caller must not change it. */
    public int[] atVisit(int visit) {
        return byVisit[visit];
    }
}
