package dev.lacuna.engine.run;

import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.method.Imputing;
import dev.lacuna.engine.method.Part;
import dev.lacuna.engine.plan.Imputations;

/** Deals each round's draws to a fixed number of parts. It follows from the plan and the trial alone. */
final class Schedule {
    /** Blocks come in fours, so that two or four workers finish together. */
    private static final int FEWEST_BLOCKS = 4;

    private static final int MOST_BLOCKS = 64;

    /** Subjects times refits, about a second's work. */
    private static final long BLOCK_WORK = 2_000_000;

    private final Imputing procedure;
    private final Imputations imputations;
    private final int parts;

    Schedule(Imputing procedure, int subjects) {
        this.procedure = procedure;
        imputations = procedure.imputations();
        long fours = 1 + (long) subjects * imputations.after(0) / (FEWEST_BLOCKS * BLOCK_WORK);
        long blocks = Math.min(MOST_BLOCKS, FEWEST_BLOCKS * fours);
        parts = procedure.chains().map(ChainSettings::chains).orElse((int) blocks);
    }

    /** How many parts each round has. */
    int parts() {
        return parts;
    }

    /** The imputations, or resamples, at the end of a round. */
    int imputations(int round) {
        return imputations.after(round);
    }

    /** The Monte Carlo error below which the rounds stop. */
    double wantedError() {
        return imputations instanceof Imputations.Precision precision ? precision.mcse() : Double.POSITIVE_INFINITY;
    }

    boolean isLast(int round) {
        return imputations.after(round) == imputations.most();
    }

    Part part(int number) {
        int round = number / parts;
        long before = draws(round - 1);
        long added = draws(round) - before;
        int first = (int) (before + added * (number % parts) / parts);
        int end = (int) (before + added * (number % parts + 1) / parts);
        return new Part(round, number, first, end - first);
    }

    private int draws(int round) {
        if (round < 0) {
            return 0;
        }
        int ofTrial = procedure.imputesMeans() ? 1 : 0;
        return imputations(round) / (procedure.imputesTwice() ? 2 : 1) + ofTrial;
    }
}
