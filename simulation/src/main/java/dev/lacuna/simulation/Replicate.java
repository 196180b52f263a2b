package dev.lacuna.simulation;

import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Node;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.run.CompleteAnalysis;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.tree.JsonTree;
import dev.lacuna.simulation.design.FamilyDesigns;
import dev.lacuna.simulation.keys.FamilyDesign;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Stream;

/** What came of analysing one simulated trial. */
sealed interface Replicate {

    /** The plan was refused on this trial, or its model could not be fitted. */
    record Failed(String cause) implements Replicate {}

    /** @param converged whether there was no warning about convergence */
    record Analysed(Map<Target, Found> estimates, Map<String, Double> tests, boolean converged) implements Replicate {}

    /** A quantity under a scenario, or by a comparator. */
    record Target(String scenario, CompleteAnalysis.Target quantity) {}

    /** NaN where results.json has null. */
    record Found(double estimate, double se, double lower, double upper, double p) {}

    static Replicate of(Analyser analyser, byte[] plan, byte[] data) throws IOException, InterruptedException {
        try {
            return read(analyser.analyse(plan, data));
        } catch (RefusedException refused) {
            return new Failed(refused.faults().get(0).message());
        } catch (FitException unfitted) {
            return new Failed(String.valueOf(unfitted.getMessage()));
        }
    }

    private static Analysed read(byte[] json) throws IOException {
        try {
            Node root = JsonTree.parse(new String(json, StandardCharsets.UTF_8), Limits.DEFAULT);
            return read(Value.root(root, new FaultList("results.json")).section());
        } catch (RefusedException | NoSuchElementException e) {
            throw new IOException("A replicate's results are not a results.json");
        }
    }

    private static Analysed read(Section results) {
        var estimates = new HashMap<Target, Found>();
        for (Value item : results.get("estimates").items()) {
            Section row = item.section();
            Estimate.Kind kind = Stream.of(Estimate.Kind.values())
                    .filter(known -> row.get("kind").is(Spelling.camel(known)))
                    .findFirst()
                    .orElseThrow();
            var quantity = new CompleteAnalysis.Target(
                    text(row, "visit"),
                    kind,
                    text(row, "arm"),
                    row.get("versus").text().orElse(null));
            estimates.put(
                    new Target(text(row, "scenario"), quantity),
                    new Found(
                            number(row, "estimate"),
                            number(row, "se"),
                            number(row, "lower"),
                            number(row, "upper"),
                            number(row, "p")));
        }
        results.get("parameters").items().forEach(item -> addComparator(item.section(), estimates));
        var tests = new HashMap<String, Double>();
        for (Value item : results.get("tests").items()) {
            tests.put(text(item.section(), "name"), number(item.section(), "p"));
        }
        String convergence = Spelling.of(Warning.Code.CONVERGENCE);
        return new Analysed(
                estimates,
                tests,
                results.get("warnings").items().stream()
                        .noneMatch(warning -> warning.section().get("code").is(convergence)));
    }

    /** A comparator's estimate is among the parameters, which have no p. */
    private static void addComparator(Section row, Map<Target, Found> estimates) {
        List<String> index = row.get("index").list(Value::text).orElse(List.of());
        double lower = number(row, "lower");
        double upper = number(row, "upper");
        for (FamilyDesign family : FamilyDesigns.ALL) {
            Optional<FamilyDesign.Comparator> comparator = family.comparator(text(row, "name"), index);
            if (comparator.isPresent() && !Double.isNaN(lower)) {
                estimates.putIfAbsent(
                        new Target(comparator.get().name(), comparator.get().target()),
                        new Found(
                                number(row, "estimate"),
                                number(row, "se"),
                                lower,
                                upper,
                                lower > 0 || upper < 0 ? 0 : 1));
            }
        }
    }

    private static String text(Section row, String key) {
        return row.get(key).text().orElseThrow();
    }

    private static double number(Section row, String key) {
        return row.get(key).number().orElse(Double.NaN);
    }
}
