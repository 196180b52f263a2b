package dev.lacuna.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** How the time of a whole process grows: 12 visits, 3% dropout a visit, 5% gaps. */
final class ScaleSuite {
    private static final int VISITS = 12;

    private ScaleSuite() {}

    static void run(Bench bench) {
        Path large = simulate(bench, 10_000);
        double base = bench.process(workload(large, 1000), 3);
        double fewer = bench.process(workload(simulate(bench, 1000), 1000), 3);
        Table.longer("10,000 subjects, 1,000 imputations", base, "1,000 subjects", fewer);
        Table.longer("10,000 subjects, 10,000 imputations", bench.process(workload(large, 10_000), 1), "1,000", base);
    }

    private static Bench.Workload workload(Path file, int imputations) {
        return new Bench.Workload("""
                version: 1
                data: {subject: id, visit: visit, arm: arm, reference: 0, outcome: y}
                model: {covariates: [base]}
                scenarios: [{name: J2R, strategy: J2R}]
                """ + "inference: {imputations: " + imputations + "}", file);
    }

    private static Path simulate(Bench bench, int subjects) {
        var random = new Random(1);
        var rows = new ArrayList<>(List.of("id,arm,base,visit,y"));
        for (int i = 0; i < subjects; i++) {
            double base = random.nextGaussian();
            double error = random.nextGaussian();
            for (int j = 0; j < VISITS && (j == 0 || random.nextDouble() > 0.03); j++) {
                error = 0.8 * error + 0.6 * random.nextGaussian();
                String y = random.nextDouble() < 0.05 ? "" : Double.toString(base / 2 - i % 2 * j / 10.0 + error);
                rows.add(i + "," + i % 2 + "," + base + "," + j + "," + y);
            }
        }
        try {
            return Files.write(bench.work().resolve(subjects + ".csv"), rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
