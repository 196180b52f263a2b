package dev.lacuna.validation.calibration;

import dev.lacuna.validation.evidence.Jobs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The ranks of many replicates of one sampler. */
record Ranks(int extreme, int refused, int failed, List<Quantity> quantities) {

    /** @param p of the test that the counts are uniform */
    record Quantity(String name, int[] counts, double p, double autocorrelation) {}

    static Ranks of(String activity, Target target, TestedSampler sampler, int replicates, Jobs jobs) {
        List<CalibrationTrial> all = jobs.map(
                activity,
                replicates,
                r -> CalibrationTrial.run(target.generator(), sampler, new Dice(target.name(), r)));
        List<List<CalibrationTrial.Rank>> ranked = all.stream()
                .map(CalibrationTrial::ranks)
                .filter(ranks -> !ranks.isEmpty())
                .toList();
        var quantities = new ArrayList<Quantity>();
        for (int k = 0; !ranked.isEmpty() && k < ranked.get(0).size(); k++) {
            var counts = new int[CalibrationTrial.DRAWS + 1];
            double autocorrelation = 0;
            for (List<CalibrationTrial.Rank> ranks : ranked) {
                counts[ranks.get(k).below()]++;
                autocorrelation += ranks.get(k).autocorrelation() / ranked.size();
            }
            quantities.add(
                    new Quantity(ranked.get(0).get(k).quantity(), counts, Uniformity.p(counts), autocorrelation));
        }
        return new Ranks(
                all.stream().mapToInt(CalibrationTrial::extreme).sum(),
                all.stream().mapToInt(CalibrationTrial::refused).sum(),
                replicates - ranked.size(),
                quantities);
    }

    Quantity leastUniform() {
        return quantities.stream()
                .min(Comparator.comparingDouble(Quantity::p))
                .orElse(new Quantity("no chain finished", new int[CalibrationTrial.DRAWS + 1], Double.NaN, Double.NaN));
    }

    double largestAutocorrelation() {
        return quantities.stream().mapToDouble(Quantity::autocorrelation).max().orElse(Double.NaN);
    }
}
