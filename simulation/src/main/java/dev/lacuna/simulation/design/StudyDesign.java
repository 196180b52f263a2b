package dev.lacuna.simulation.design;

import dev.lacuna.engine.catalogue.Vocabulary;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.simulate.Population;
import dev.lacuna.engine.simulate.Simulator;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.simulation.keys.Timetable;
import java.util.List;

/**
 * All that a design file says.
 *
 * @param text the file as written
 * @param plan with the design's visits, and without its tipping points or anything of how its own file was saved
 * @param sizes the counts of subjects, rising
 */
public record StudyDesign(
        String text,
        PlanFile plan,
        long seed,
        int replicates,
        List<Integer> sizes,
        Population population,
        Timetable layout) {
    static final int VERSION = 1;

    /** The stream of one replicate, counted from 1. It depends on no other size or replicate. */
    public Rng stream(int subjects, int replicate) {
        return Rng.of(seed, Rng.Purpose.SIMULATED_TRIAL, (long) subjects << Integer.SIZE | replicate);
    }

    /** The plan as the results record it: with the defaults that do not depend on a replicate. */
    public PlanFile echoedPlan() {
        return new PlanFile(plan.data(), Vocabulary.ALL.withFixedDefaults(plan.plan()));
    }

    public int largestSize() {
        return sizes.get(sizes.size() - 1);
    }

    /** One replicate as a data file that the plan reads. */
    public byte[] trial(int subjects, int replicate) {
        return TrialCsv.write(this, new Simulator(population).trial(subjects, stream(subjects, replicate)));
    }
}
