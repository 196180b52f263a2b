package dev.lacuna.engine.catalogue;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.AnalysisModel;
import dev.lacuna.engine.analysis.Estimator;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.family.BayesianFamily;
import dev.lacuna.engine.family.BayesianModel;
import dev.lacuna.engine.family.ChainSettings;
import dev.lacuna.engine.family.ImputationModel;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.impute.FurtherDelta;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.outcome.Outcome;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.FitSummary;
import dev.lacuna.engine.results.Scales;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** The least family of counts: a Poisson rate for each of two arms, under the prior 1 / rate, and its analysis. */
final class PoissonCounts implements BayesianFamily {
    /** @param followed the share of the planned year */
    record Counts(String name, int[] counts, double[] followed) implements Outcome {
        @Override
        public boolean isObserved(int subject, int visit) {
            return followed[subject] == 1;
        }

        @Override
        public int visitsBeforeDropout(int subject) {
            return isObserved(subject, 0) ? 1 : 0;
        }

        @Override
        public int observedCount() {
            return Arrays.stream(counts).sum();
        }

        @Override
        public Outcome without(BitSet cells) {
            return this;
        }
    }

    @Override
    public String name() {
        return "poisson";
    }

    @Override
    public BayesianModel bayesian(Claims keys, Trial trial) {
        return new RateModel(trial, (Counts) trial.outcome());
    }

    private record RateModel(Trial trial, Counts outcome) implements BayesianModel, Posterior {
        @Override
        public ModelScale scale() {
            return ModelScale.MEASURED;
        }

        @Override
        public List<String> baselineCovariates() {
            return List.of();
        }

        @Override
        public List<Fault> check(Trial fitted, List<Rule> rules) {
            return List.of();
        }

        @Override
        public FurtherDelta furtherDelta() {
            throw new UnsupportedOperationException("This test asks for no tipping point");
        }

        @Override
        public ChainDefaults chainDefaults() {
            return new ChainDefaults(0, 1, 1000);
        }

        @Override
        public Posterior posterior(Trial fitted) {
            return this;
        }

        @Override
        public List<Label> labels() {
            return trial.arms().levels().stream()
                    .map(arm -> Label.of("rate", arm))
                    .toList();
        }

        @Override
        public int drawSize() {
            return 2;
        }

        @Override
        public Chain chain(Rng rng) {
            var events = new double[2];
            var time = new double[2];
            for (int i = 0; i < trial.subjectCount(); i++) {
                events[trial.arms().ofSubject()[i]] += outcome.counts[i];
                time[trial.arms().ofSubject()[i]] += outcome.followed[i];
            }
            var rates = new double[2];
            return new Chain() {
                @Override
                public void step(boolean tuning) {
                    Arrays.setAll(rates, arm -> rng.chiSquare(2 * events[arm]) / (2 * time[arm]));
                }

                @Override
                public void parameters(double[] into) {
                    draw(into);
                }

                @Override
                public void draw(double[] into) {
                    System.arraycopy(rates, 0, into, 0, 2);
                }
            };
        }

        @Override
        public Completion completion(Trial fitted, ChainSettings chains) {
            return (observed, sample, rules) -> new CountCompleter(this, sample, rules);
        }

        @Override
        public String describe(FitSummary fit) {
            return "Poisson.";
        }

        @Override
        public String describePrior() {
            return "One over the rate.";
        }

        @Override
        public String describeSampler() {
            return "direct draws";
        }
    }

    /** A missing count is Poisson, by inverting one uniform that all rules share. */
    private static final class CountCompleter implements Completer {
        private final RateModel model;
        private final MissingCells sample;
        private final List<Rule> rules;
        private final double[] rates = new double[2];
        private final double[] uniforms;

        CountCompleter(RateModel model, MissingCells sample, List<Rule> rules) {
            this.model = model;
            this.sample = sample;
            this.rules = rules;
            uniforms = new double[sample.count()];
        }

        @Override
        public void load(double[] draws, int at, Rng rng) {
            System.arraycopy(draws, at, rates, 0, 2);
            Arrays.setAll(uniforms, cell -> rng.uniform());
        }

        @Override
        public void complete(int rule, double[] cells) {
            for (int cell = 0; cell < cells.length; cell++) {
                int i = sample.subject(cell);
                boolean jumps = rules.get(rule).assumption(i).firstVisitAsReference(0, 1) == 0;
                double mean = rates[jumps ? 0 : model.trial.arms().ofSubject()[i]] * (1 - model.outcome.followed[i]);
                int count = 0;
                double chance = Math.exp(-mean);
                for (double left = uniforms[cell] - chance; left > 0; left -= chance) {
                    count++;
                    chance *= mean / count;
                }
                cells[cell] = model.outcome.counts[i] + count;
            }
        }

        @Override
        public double[] deltas() {
            return new double[sample.count()];
        }

        @Override
        public void save(int visit, double[] state, int at) {
            throw new UnsupportedOperationException("This test asks for no tipping point");
        }
    }

    /** The difference in events a year. */
    static final class Rates implements AnalysisModel {
        @Override
        public String name() {
            return "rates";
        }

        @Override
        public boolean suits(Model model) {
            return model.trial().outcome() instanceof Counts;
        }

        @Override
        public boolean isUsualFor(Model model, boolean statesResponse) {
            return suits(model);
        }

        @Override
        public Scales scales(String outcome, boolean hasArms) {
            return new Scales(
                    List.of(new Scales.Effect(
                            Estimate.Kind.DIFFERENCE, "difference in the rate of " + outcome, "", true)),
                    Optional.empty());
        }

        @Override
        public Analysis resolve(Claims keys, ImputationModel model) {
            return new RateDifference(model.trial());
        }
    }

    private record RateDifference(Trial trial) implements Analysis {
        @Override
        public List<Quantity> quantities() {
            return List.of(new Quantity(
                    0, "all", new Contrast(Estimate.Kind.DIFFERENCE, 1, 0), Quantity.Df.LARGE_SAMPLE, List.of(0)));
        }

        @Override
        public Linearity linearity() {
            return Linearity.NONE;
        }

        @Override
        public boolean touchesEveryone() {
            return true;
        }

        @Override
        public Estimator estimator(MissingCells sample) {
            double each = trial.subjectCount() / 2.0;
            return (cells, row, at) -> {
                var totals = new double[2];
                for (int i = 0; i < trial.subjectCount(); i++) {
                    boolean isComplete = sample.first(i) == sample.end(i);
                    totals[trial.arms().ofSubject()[i]] +=
                            isComplete ? ((Counts) trial.outcome()).counts[i] : cells[sample.first(i)];
                }
                row[at] = (totals[1] - totals[0]) / each;
                row[at + 1] = (totals[1] + totals[0]) / (each * each);
            };
        }

        @Override
        public boolean canAnalyse(int[] members) {
            return true;
        }

        @Override
        public String describe() {
            return "Each arm's events a year.";
        }
    }
}
