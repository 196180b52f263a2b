package dev.lacuna.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * A trial of any size, with 3% dropout a visit and 5% gaps. Besides the outcome y it has y in four grades, and a reading
 * of the visits as a crossover of two periods.
 */
record Synthetic(Path file) {
    static Synthetic of(Bench bench, int subjects, int visits) {
        var random = new Random(1);
        var rows = new ArrayList<>(List.of("id,arm,base,visit,period,measure,treatment,y,grade"));
        for (int i = 0; i < subjects; i++) {
            double base = random.nextGaussian();
            double error = random.nextGaussian();
            for (int j = 0; j < visits && (j == 0 || random.nextDouble() > 0.03); j++) {
                error = 0.8 * error + 0.6 * random.nextGaussian();
                double y = base / 2 - i % 2 * j / 10.0 + error;
                int period = 2 * j / visits;
                rows.add(String.format(
                                Locale.ROOT,
                                "%d,%d,%.4f,%d,%d,%d,%d,",
                                i,
                                i % 2,
                                base,
                                j,
                                period,
                                j % (visits / 2),
                                (i + period) % 2)
                        + (random.nextDouble() < 0.05
                                ? ","
                                : String.format(
                                        Locale.ROOT, "%.4f,%.0f", y, Math.max(0, Math.min(3, Math.floor(y + 2))))));
            }
        }
        try {
            return new Synthetic(Files.write(bench.work().resolve(subjects + "x" + visits + ".csv"), rows));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** @param inference the keys of the plan's inference */
    Bench.Workload parallel(String family, String inference) {
        boolean binary = family.equals("binary");
        return new Bench.Workload(
                """
        version: 1
        data: {subject: id, visit: visit, arm: arm, reference: 0, outcome: %s}
        model: {family: %s, covariates: [base]%s}
        inference: {%s}
        scenarios: [{name: a, strategy: %s}]
        """.formatted(
                                binary || family.equals("ordinal") ? "grade" : "y",
                                family,
                                binary ? ", response: {atMost: 1}" : "",
                                inference,
                                family.equals("latent-growth") || inference.contains("likelihood") ? "MAR" : "J2R"),
                file);
    }

    Bench.Workload crossover() {
        return new Bench.Workload("""
        version: 1
        data: {subject: id, period: period, measure: measure, arm: treatment, reference: 0, outcome: y}
        model: {family: crossover}
        """, file);
    }
}
