package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.JsonSchema;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.KeySet;
import dev.lacuna.engine.key.NumberForm;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.key.Tree;
import dev.lacuna.engine.key.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The prior of Tanaka and Kanazawa, on the raw scale. {@link PriorForm}'s keys say what each value is. */
public record StatedGrowthPrior(
        double loadingVariance,
        double residualShape,
        double residualScale,
        List<Double> factorMean,
        double factorVariance,
        double effectMean,
        double effectVariance,
        double covarianceDf,
        double covarianceScale,
        List<Double> dropoutMean,
        double dropoutVariance) {

    /** The values of their simulation study. */
    public static final StatedGrowthPrior PAPER = new StatedGrowthPrior(
            0.25, 10, 8, List.of(0.0, 0.0), 0.01, 1, 0.25, 8, 5, List.of(-0.5, 0.25, 0.25, 0.25), 0.25);

    public static final Key<StatedGrowthPrior> KEY = Key.of(
            "model.prior.growth",
            new PriorForm(),
            "Latent growth: Tanaka and Kanazawa's prior. Keys left out take their values.");

    private static final class PriorForm implements Form<StatedGrowthPrior> {
        private static final String WORD = "paper";
        private static final NumberForm POSITIVE = NumberForm.above(0);

        private final Key<Double> loadingVariance = Key.of(
                "loadingVariance",
                POSITIVE,
                "Of a free loading about its time score, over its visit's residual variance.");
        private final Key<Double> residualShape =
                Key.of("residualShape", POSITIVE, "Of each residual variance's inverse gamma.");
        private final Key<Double> residualScale = Key.of("residualScale", POSITIVE, "Of the same.");
        private final Key<List<Double>> factorMean =
                Key.of("factorMean", NumberForm.ANY.list(), "Of the two factors' intercepts.");
        private final Key<Double> factorVariance = Key.of("factorVariance", POSITIVE, "Of the same.");
        private final Key<Double> effectMean =
                Key.of("effectMean", NumberForm.ANY, "Of each covariate's effect on each factor.");
        private final Key<Double> effectVariance =
                Key.of("effectVariance", POSITIVE, "Of the same, as a multiple of the factors' covariance.");
        private final Key<Double> covarianceDf =
                Key.of("covarianceDf", NumberForm.above(1), "Of the factors' inverse-Wishart.");
        private final Key<Double> covarianceScale =
                Key.of("covarianceScale", POSITIVE, "Of the same, as a multiple of the identity.");
        private final Key<List<Double>> dropoutMean =
                Key.of("dropoutMean", NumberForm.ANY.list(), "Of the hazard's four coefficients.");
        private final Key<Double> dropoutVariance = Key.of("dropoutVariance", POSITIVE, "Of the same.");
        private final KeySet keys = KeySet.of(
                loadingVariance,
                residualShape,
                residualScale,
                factorMean,
                factorVariance,
                effectMean,
                effectVariance,
                covarianceDf,
                covarianceScale,
                dropoutMean,
                dropoutVariance);

        @Override
        public Optional<StatedGrowthPrior> read(Value value) {
            if (value.isMapping()) {
                return keys.read(value).map(stated -> prior(settings(PAPER).and(stated)));
            }
            if (!value.is(WORD)) {
                value.refuse("must be " + WORD + ", or keys and values.");
            }
            return value.is(WORD) ? Optional.of(PAPER) : Optional.empty();
        }

        @Override
        public Tree write(StatedGrowthPrior prior) {
            return keys.write(settings(prior));
        }

        @Override
        public Tree.Fields schema() {
            return JsonSchema.anyOf(List.of(JsonSchema.among(List.of(WORD)), keys.schema()));
        }

        @Override
        public List<String> objections(String path, StatedGrowthPrior prior) {
            var objections = new ArrayList<>(keys.objections(path, settings(prior)));
            if (prior.factorMean.size() != 2 || prior.dropoutMean.size() != 4) {
                objections.add(path + " needs 2 factor means and 4 dropout means.");
            }
            return objections;
        }

        private StatedGrowthPrior prior(Settings all) {
            return new StatedGrowthPrior(
                    all.get(loadingVariance),
                    all.get(residualShape),
                    all.get(residualScale),
                    all.get(factorMean),
                    all.get(factorVariance),
                    all.get(effectMean),
                    all.get(effectVariance),
                    all.get(covarianceDf),
                    all.get(covarianceScale),
                    all.get(dropoutMean),
                    all.get(dropoutVariance));
        }

        private Settings settings(StatedGrowthPrior prior) {
            return Settings.NONE
                    .with(loadingVariance, prior.loadingVariance)
                    .with(residualShape, prior.residualShape)
                    .with(residualScale, prior.residualScale)
                    .with(factorMean, prior.factorMean)
                    .with(factorVariance, prior.factorVariance)
                    .with(effectMean, prior.effectMean)
                    .with(effectVariance, prior.effectVariance)
                    .with(covarianceDf, prior.covarianceDf)
                    .with(covarianceScale, prior.covarianceScale)
                    .with(dropoutMean, prior.dropoutMean)
                    .with(dropoutVariance, prior.dropoutVariance);
        }
    }
}
