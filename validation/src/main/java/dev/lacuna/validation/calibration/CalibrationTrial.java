package dev.lacuna.validation.calibration;

import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.run.Batch;
import dev.lacuna.engine.run.Study;
import dev.lacuna.validation.calibration.Generator.Truth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One trial from the prior, and where its truth falls among the sampler's draws.
 *
 * @param extreme how many trials before it were set aside for an outcome beyond {@link #LARGEST_OUTCOME}
 * @param refused how many the product refused. Both depend on the observed data alone, so leave the ranks uniform
 * @param ranks none if the chain failed
 */
record CalibrationTrial(int extreme, int refused, List<Rank> ranks) {
    static final int DRAWS = 19;

    /** The prior on skewness has no mean, and would otherwise give outcomes that differ by many orders of magnitude. */
    static final int LARGEST_OUTCOME = 30;

    private static final int MOST_REFUSALS = 100;

    /**
     * @param below how many draws are below the truth, with ties broken at random
     * @param autocorrelation of successive draws
     */
    record Rank(String quantity, int below, double autocorrelation) {}

    static CalibrationTrial run(Generator generator, TestedSampler sampler, Dice dice) {
        int extreme = 0;
        int refused = 0;
        while (refused < MOST_REFUSALS) {
            Truth truth = generator.draw(dice);
            if (Arrays.stream(truth.trial().grid().values())
                    .flatMapToDouble(Arrays::stream)
                    .anyMatch(y -> Math.abs(y) > LARGEST_OUTCOME)) {
                extreme++;
                continue;
            }
            try {
                Plan plan = sampler.plan().toBuilder().seed(dice.seed()).build();
                Study study = Study.of(plan, sampler.sees().apply(truth.trial()));
                List<Parameters> draws = draws(study, sampler.wrapper(), truth, dice);
                return new CalibrationTrial(extreme, refused, ranks(truth, draws, dice));
            } catch (RefusedException e) {
                refused++;
            } catch (FitException e) {
                break;
            }
        }
        return new CalibrationTrial(extreme, refused, List.of());
    }

    /** Each has the parameters, their fit, and the sums of the values imputed from them. */
    private static List<Parameters> draws(Study study, TestedSampler.Wrapper wrapper, Truth truth, Dice dice) {
        Posterior posterior =
                ((BayesianModel) study.model()).posterior(study.model().trial());
        Settings settings = study.plan().settings();
        Rng rng = Rng.of(settings.get(InferenceKeys.SEED), Rng.Purpose.CHAIN, 0);
        Chain chain = wrapper.wrap(posterior.chain(rng), posterior, dice);
        for (int iteration = 0; iteration < settings.get(Bayes.BURN_IN); iteration++) {
            chain.step(true);
        }
        List<String> keys =
                posterior.labels().stream().map(CalibrationTrial::key).toList();
        var values = new double[keys.size()];
        var state = new double[posterior.drawSize()];
        var states = new double[DRAWS * state.length];
        var draws = new ArrayList<Parameters>();
        for (int d = 0; d < DRAWS; d++) {
            for (int iteration = 0; iteration < settings.get(Bayes.THIN); iteration++) {
                chain.step(false);
            }
            chain.parameters(values);
            chain.draw(state);
            System.arraycopy(state, 0, states, d * state.length, state.length);
            var draw = new Parameters();
            for (int k = 0; k < values.length; k++) {
                draw.put(keys.get(k), values[k]);
            }
            draws.add(draw);
        }
        study.complete(new Batch(0, 0, states), data -> derive(truth, draws.get(data.imputation() - 1), data::value));
        return draws;
    }

    private static String key(Label label) {
        return Parameters.key(label.name(), label.index().toArray());
    }

    private interface Outcomes {
        double at(int subject, int visit);
    }

    private static void derive(Truth truth, Parameters parameters, Outcomes complete) {
        parameters.put("fit to the data", truth.fit().applyAsDouble(parameters));
        OutcomeGrid seen = truth.trial().grid();
        for (int j = 1; j < truth.trial().visitCount(); j++) {
            double sum = 0;
            for (int i = 0; i < Cohort.SUBJECTS; i++) {
                sum += seen.isObserved(i, j) ? 0 : complete.at(i, j);
            }
            parameters.put(Parameters.key("sum of missing", j + 1), sum);
        }
    }

    private static List<Rank> ranks(Truth truth, List<Parameters> draws, Dice dice) {
        derive(truth, truth.parameters(), (subject, visit) -> truth.complete()[subject][visit]);
        var ranks = new ArrayList<Rank>();
        for (String quantity : truth.parameters().keys()) {
            double[] values = draws.stream().mapToDouble(d -> d.get(quantity)).toArray();
            if (Arrays.stream(values).anyMatch(Double::isNaN)) {
                return List.of();
            }
            double value = truth.parameters().get(quantity);
            int ties = (int) Arrays.stream(values).filter(v -> v == value).count();
            ranks.add(new Rank(quantity, below(values, value) + dice.below(ties + 1), autocorrelation(values)));
        }
        return ranks;
    }

    private static int below(double[] values, double value) {
        return (int) Arrays.stream(values).filter(v -> v < value).count();
    }

    /** At lag 1, of the draws' ranks. For independent draws its mean is -1 / DRAWS, which is taken off. */
    private static double autocorrelation(double[] values) {
        double[] ranks = Arrays.stream(values).map(v -> below(values, v)).toArray();
        double mean = Arrays.stream(ranks).average().orElseThrow();
        IntToDoubleFunction products = lag -> IntStream.range(lag, DRAWS)
                .mapToDouble(d -> (ranks[d] - mean) * (ranks[d - lag] - mean))
                .sum();
        return mean == 0 ? 0 : products.applyAsDouble(1) / products.applyAsDouble(0) + 1.0 / DRAWS;
    }
}
