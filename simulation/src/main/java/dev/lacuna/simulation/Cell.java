package dev.lacuna.simulation;

import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.run.CompleteAnalysis;
import dev.lacuna.engine.simulate.Measure;
import dev.lacuna.engine.simulate.Performance;
import dev.lacuna.simulation.design.FamilyDesigns;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sums over the replicates of one size, from one population. */
final class Cell {
    private final double alpha;
    private final Map<Replicate.Target, Performance> performances = new LinkedHashMap<>();
    private final SortedMap<String, Rejections> tests = new TreeMap<>();
    private int count;
    private int failed;
    private int unconverged;
    private Characteristics.@Nullable Failure firstFailure;

    private static final class Rejections {
        int tested;
        int rejected;
    }

    Cell(Plan plan, Map<CompleteAnalysis.Target, Measure> truths) {
        alpha = plan.significance().alpha();
        Stream<String> names = Stream.concat(
                plan.scenarios().stream().map(Scenario::name),
                FamilyDesigns.ALL.stream().flatMap(family -> family.comparators(plan).stream()));
        for (String name : names.toList()) {
            truths.forEach((quantity, truth) ->
                    performances.put(new Replicate.Target(name, quantity), new Performance(truth)));
        }
    }

    /** Call it in the replicates' order. */
    void add(Replicate replicate) {
        count++;
        if (replicate instanceof Replicate.Analysed analysed
                && analysed.estimates().keySet().containsAll(performances.keySet())) {
            add(analysed);
        } else if (failed++ == 0) {
            firstFailure = new Characteristics.Failure(
                    count,
                    replicate instanceof Replicate.Failed failure ? failure.cause() : "Its results lack a comparison.");
        }
    }

    private void add(Replicate.Analysed analysed) {
        unconverged += analysed.converged() ? 0 : 1;
        performances.forEach((target, performance) -> {
            Replicate.Found found = Objects.requireNonNull(analysed.estimates().get(target));
            performance.add(found.estimate(), found.se(), found.lower(), found.upper(), found.p() < alpha);
        });
        analysed.tests().forEach((name, p) -> {
            Rejections test = tests.computeIfAbsent(name, unused -> new Rejections());
            test.tested++;
            test.rejected += p < alpha ? 1 : 0;
        });
    }

    Set<Replicate.Target> targets() {
        return performances.keySet();
    }

    Performance performance(Replicate.Target target) {
        return Objects.requireNonNull(performances.get(target));
    }

    Set<String> tests() {
        return tests.keySet();
    }

    /** Among the replicates that had this test. */
    Measure rejection(String name) {
        Rejections test = tests.get(name);
        return test == null ? Measure.NONE : Measure.share(test.rejected, test.tested);
    }

    Characteristics.Count count(int subjects, boolean underNull) {
        return new Characteristics.Count(subjects, underNull, count - failed, failed, unconverged, firstFailure);
    }
}
