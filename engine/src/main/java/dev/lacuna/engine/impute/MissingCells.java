package dev.lacuna.engine.impute;

import dev.lacuna.engine.trial.Outcome;
import java.util.stream.IntStream;

/** Numbers the missing outcomes, subject by subject. A completed data set is one value for each. */
public final class MissingCells {
    private final int[] firstOfSubject;
    private final int[] subjects;
    private final int[] visits;
    private final int[] incomplete;

    public MissingCells(Outcome outcome) {
        double[][] values = outcome.values();
        int count = values.length * values[0].length - outcome.observedCount();
        firstOfSubject = new int[values.length + 1];
        subjects = new int[count];
        visits = new int[count];
        int cell = 0;
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values[i].length; j++) {
                if (!outcome.isObserved(i, j)) {
                    subjects[cell] = i;
                    visits[cell++] = j;
                }
            }
            firstOfSubject[i + 1] = cell;
        }
        incomplete =
                IntStream.range(0, values.length).filter(i -> first(i) < end(i)).toArray();
    }

    public int count() {
        return visits.length;
    }

    /** The subjects with a missing outcome. The caller must not change it. */
    public int[] incompleteSubjects() {
        return incomplete;
    }

    /** A subject's cells run from here to just before {@link #end}. */
    public int first(int subject) {
        return firstOfSubject[subject];
    }

    public int end(int subject) {
        return firstOfSubject[subject + 1];
    }

    public int subject(int cell) {
        return subjects[cell];
    }

    public int visit(int cell) {
        return visits[cell];
    }

    public int[] atVisit(int visit) {
        return IntStream.range(0, count()).filter(cell -> visits[cell] == visit).toArray();
    }
}
