package dev.lacuna.engine.method.bayes;

import dev.lacuna.engine.family.Deviance;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.results.Parameter;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a chain notes of the fit at some of its iterations: the deviance, for DIC, and each subject's weight. Its
 * summary is their means.
 */
final class FitChecks {
    /** Evaluations for each chain. They are fewer in a large trial, where each costs more. */
    private static final int MOST = 1000;

    private static final int FEWEST = 64;
    private static final long WORK = 2_000_000;
    private static final int LEAST_STRIDE = 8;
    private static final int REPORTED_WEIGHTS = 20;

    private final @Nullable Deviance deviance;
    private final long stride;
    private final double[] sums;
    private int count;

    FitChecks(Posterior posterior, long iterations) {
        deviance = posterior.deviance().orElse(null);
        long wanted = deviance == null ? MOST : Math.max(FEWEST, Math.min(MOST, WORK / deviance.work()));
        stride = Math.max(LEAST_STRIDE, iterations / wanted);
        sums = new double[size(posterior)];
    }

    static int size(Posterior posterior) {
        return posterior.weightedSubjects().size() + 1;
    }

    void note(long iteration, Chain chain, double[] parameters) {
        if (iteration % stride == 0) {
            chain.addWeights(sums);
            sums[sums.length - 1] += deviance == null ? Double.NaN : deviance.at(parameters);
            count++;
        }
    }

    double[] means() {
        return Arrays.stream(sums).map(sum -> sum / count).toArray();
    }

    /** The mean deviance plus pD, which is that mean less the deviance at the posterior means. */
    static double dic(Posterior posterior, double[] means, double[] posteriorMeans) {
        return posterior
                .deviance()
                .map(deviance -> 2 * means[means.length - 1] - deviance.at(posteriorMeans))
                .orElse(Double.NaN);
    }

    /** The lowest weights, lowest first. A subject whom the chain does not hold has none. */
    static List<Parameter> weights(Posterior posterior, double[] means) {
        List<String> subjects = posterior.weightedSubjects();
        return IntStream.range(0, subjects.size())
                .filter(i -> means[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> means[i]))
                .limit(REPORTED_WEIGHTS)
                .map(i -> Label.of("weight", subjects.get(i)).withOnly(means[i]))
                .toList();
    }
}
