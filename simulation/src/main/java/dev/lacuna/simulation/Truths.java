package dev.lacuna.simulation;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.run.CompleteAnalysis;
import dev.lacuna.engine.simulate.Measure;
import dev.lacuna.engine.simulate.Simulator;
import dev.lacuna.io.data.TrialReader;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import dev.lacuna.simulation.design.StudyDesign;
import dev.lacuna.simulation.design.TrialCsv;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The true value of each contrast: what the plan's analysis finds in the complete population, outcomes after the events
 * included. It is the mean over large blocks of subjects, whose spread gives its Monte Carlo error.
 */
final class Truths {
    /** Each is in every arm. A regression on fewer could have a bias of its own. */
    private static final int SUBJECTS_PER_BLOCK = 1500;

    private static final int FEWEST_BLOCKS = 10;
    private static final int MOST_BLOCKS = 1000;

    /** Two arms that are alike differ by less than this share of the largest quantity. */
    private static final double ROUNDING = 1e-11;

    static final Measure NO_EFFECT = new Measure(0, 0);

    private final StudyDesign design;
    private final Simulator simulator;
    private final int blocks;

    Truths(StudyDesign design) {
        this.design = design;
        simulator = new Simulator(design.population());
        // As many subjects as the replicates have, so that the truth is about as precise as their mean.
        int copies = design.population().arms().size();
        long wanted = (long) design.replicates() * design.largestSize() / ((long) SUBJECTS_PER_BLOCK * copies);
        blocks = (int) Math.max(FEWEST_BLOCKS, Math.min(MOST_BLOCKS, wanted));
    }

    /** In the order of results.json. A study with no arms has its means instead. */
    Map<CompleteAnalysis.Target, Measure> find(Workers workers) throws IOException, InterruptedException {
        boolean hasArms = design.plan().data().arm() != null;
        boolean isNull = hasArms && design.population().isNull();
        var sums = new LinkedHashMap<CompleteAnalysis.Target, SummaryStatistics>();
        try {
            workers.inOrder(
                    isNull ? 1 : blocks,
                    this::block,
                    values -> values.forEach(
                            value -> sums.computeIfAbsent(value.target(), quantity -> new SummaryStatistics())
                                    .addValue(value.estimate())));
        } catch (RefusedException refused) {
            throw Simulation.inContext("In the large trial that gives the truth: ", refused);
        }
        double rounding = ROUNDING
                * sums.values().stream().mapToDouble(Truths::size).max().orElse(0);
        var truths = new LinkedHashMap<CompleteAnalysis.Target, Measure>();
        sums.forEach((quantity, values) -> {
            if (!hasArms || quantity.versus() != null) {
                truths.put(quantity, isNull || size(values) <= rounding ? NO_EFFECT : Measure.mean(values));
            }
        });
        return truths;
    }

    private static double size(SummaryStatistics values) {
        return Math.max(values.getMax(), -values.getMin());
    }

    private List<CompleteAnalysis.Value> block(int number) {
        byte[] csv = TrialCsv.write(
                design, simulator.complete(SUBJECTS_PER_BLOCK, Rng.of(design.seed(), Rng.Purpose.POPULATION, number)));
        PlanFile plan = design.plan();
        var faults = new ArrayList<Fault>();
        Optional<TrialReader.Reading> reading =
                plan.readTrial(new Uploads(Source.of(Analyser.DATA, csv)), Limits.NONE, faults);
        if (reading.isEmpty() || !faults.isEmpty()) {
            throw new RefusedException(faults);
        }
        return CompleteAnalysis.of(plan.plan(), reading.get().trial());
    }
}
