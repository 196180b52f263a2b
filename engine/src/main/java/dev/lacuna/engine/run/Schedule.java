package dev.lacuna.engine.run;

import dev.lacuna.engine.family.Part;
import dev.lacuna.engine.plan.Imputations;
import dev.lacuna.engine.plan.Inference;
import java.util.Objects;

/** Deals each round's draws to a fixed number of parts. It follows from the plan and the trial alone. */
final class Schedule {
    /** Blocks come in fours, so that two or four workers finish together. */
    private static final int FEWEST_BLOCKS = 4;

    private static final int MOST_BLOCKS = 64;

    /** Subjects times refits, about a second's work. */
    private static final long BLOCK_WORK = 2_000_000;

    private final Procedure procedure;
    private final Imputations imputations;
    private final int parts;

    Schedule(Inference inference, int subjects) {
        procedure = Procedure.of(inference);
        imputations = Objects.requireNonNullElse(
                inference.imputations(), new Imputations.Count(procedure == Procedure.DIRECT ? 0 : subjects));
        long fours = 1 + (long) subjects * imputations.after(0) / (FEWEST_BLOCKS * BLOCK_WORK);
        long blocks = Math.min(MOST_BLOCKS, FEWEST_BLOCKS * fours);
        parts = procedure == Procedure.DIRECT ? 1 : Objects.requireNonNullElse(inference.chains(), (int) blocks);
    }

    Procedure procedure() {
        return procedure;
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
        return round < 0 || procedure == Procedure.DIRECT
                ? 0
                : imputations(round) / procedure.repeats() + (procedure.imputesMeans() ? 1 : 0);
    }
}
