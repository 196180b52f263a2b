package dev.lacuna.io.plan;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.Growth;
import dev.lacuna.engine.plan.ModelSpec;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Prior;
import dev.lacuna.engine.text.Spelling;
import dev.lacuna.io.tree.Json;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The keys under {@code model}. */
final class ModelKeys {
    private static final String FLAT = "flat";
    private static final Set<ModelSpec.Family> HALF_T_FAMILIES =
            Set.of(ModelSpec.Family.T, ModelSpec.Family.SKEW_NORMAL, ModelSpec.Family.SKEW_T);

    private ModelKeys() {}

    static void read(Section model, PlanBuilder plan) {
        model.get("family").choice(ModelSpec.Family.values()).ifPresent(plan::family);
        model.get("covariates").list(Value::name).ifPresent(plan::covariates);
        model.get("commonCovariates").list(Value::name).ifPresent(plan::commonCovariates);
        model.get("covariance").list(item -> item.choice(Covariance.values())).ifPresent(plan::covariance);
        model.get("covarianceByArm").flag().ifPresent(plan::covarianceByArm);
        ResponseKeys.read(model.get("response")).ifPresent(plan::response);
        model.get("categories").list(category -> category.list(Value::label)).ifPresent(plan::categories);
        model.get("transform").choice(ModelSpec.Transform.values()).ifPresent(plan::transform);
        Section priorKeys = model.get("prior").section();
        Prior prior = prior(priorKeys, plan.build().model().family());
        Growth.StatedPrior growthPrior = GrowthKeys.readPrior(priorKeys.get("growth"));
        priorKeys.finish();
        plan.growth(GrowthKeys.read(model, growthPrior));
        // A prior's size depends on the other keys, so beside a fault it would only be refused for that too.
        if (model.finish()) {
            plan.prior(prior);
        }
    }

    static void write(Json json, ModelSpec model) throws IOException {
        json.startObject();
        json.put("family", model.family());
        boolean crossover = model.family() == ModelSpec.Family.CROSSOVER;
        boolean byVisit = !crossover && model.family() != ModelSpec.Family.LATENT_GROWTH;
        if (!crossover || !model.covariates().isEmpty()) {
            json.put("covariates", model.covariates());
        }
        if (byVisit || !model.commonCovariates().isEmpty()) {
            json.put("commonCovariates", model.commonCovariates());
        }
        if (byVisit || !model.covariance().equals(List.of(Covariance.US)) || model.covarianceByArm()) {
            json.put("covariance", model.covariance().stream().map(Spelling::of).toList());
            json.put("covarianceByArm", model.covarianceByArm());
        }
        ResponseKeys.put(json, model.response());
        if (model.categories() != null) {
            writeCategories(json.key("categories"), model.categories());
        }
        if (!model.family().isCategorical() || model.transform() != ModelSpec.Transform.NONE) {
            json.put("transform", model.transform());
        }
        if (!model.prior().equals(Prior.DEFAULT) || model.growth().prior() != null) {
            write(json.key("prior"), model.prior(), model.growth().prior());
        }
        GrowthKeys.put(json, model.growth());
        json.endObject();
    }

    private static void writeCategories(Json json, List<List<String>> categories) throws IOException {
        json.startList();
        for (List<String> levels : categories) {
            if (levels.size() == 1) {
                json.text(levels.get(0));
            } else {
                json.texts(levels);
            }
        }
        json.endList();
    }

    private static void write(Json json, Prior prior, Growth.@Nullable StatedPrior growth) throws IOException {
        json.startObject();
        json.put("df", prior.df());
        put(json, "scale", prior.scale());
        put(json, "precision", prior.precision());
        put(json, "mean", prior.mean());
        Double variance = prior.cutpointVariance();
        if (variance != null && variance.isInfinite()) {
            json.put("cutpointVariance", FLAT);
        } else {
            json.put("cutpointVariance", variance);
        }
        json.put("determinantPower", prior.determinantPower());
        if (growth != null) {
            GrowthKeys.write(json.key("growth"), growth);
        }
        json.endObject();
    }

    private static Prior prior(Section section, ModelSpec.Family family) {
        Double df = section.get("df").number().orElse(null);
        Prior.Values scale = valuesOr(section.get("scale"), "halfT", Prior.Values.HalfT::new);
        if (scale instanceof Prior.Values.HalfT && !HALF_T_FAMILIES.contains(family)) {
            section.get("scale").refuse("can be halfT only in the families t, skew-normal and skew-t.");
        }
        return new Prior(
                df,
                scale,
                valuesOr(section.get("precision"), "standardised", Prior.Values.Standardised::new),
                values(section.get("mean")),
                cutpointVariance(section.get("cutpointVariance")).orElse(null),
                section.get("determinantPower").number().orElse(null));
    }

    private static Optional<Double> cutpointVariance(Value value) {
        return value.is(FLAT) ? Optional.of(Double.POSITIVE_INFINITY) : value.number("a number or " + FLAT);
    }

    /** A matrix, or the form that a mapping of this one key, to a positive number, stands for. */
    private static Prior.@Nullable Values valuesOr(Value value, String key, Function<Double, Prior.Values> form) {
        if (!value.isMapping()) {
            return values(value);
        }
        Section section = value.section();
        Optional<Double> number = section.require(key).number();
        if (number.isPresent() && number.get() <= 0) {
            section.get(key).refuse("must be above 0.");
        }
        section.finish();
        return number.map(form).orElse(null);
    }

    private static Prior.@Nullable Values values(Value value) {
        if (!value.isList()) {
            return value.number().map(Prior.Values.Scalar::new).orElse(null);
        }
        if (value.items().stream().anyMatch(Value::isList)) {
            return value.list(row -> row.list(Value::number))
                    .map(Prior.Values.Matrix::new)
                    .orElse(null);
        }
        return value.list(Value::number).map(Prior.Values.Vector::new).orElse(null);
    }

    private static void put(Json json, String key, Prior.@Nullable Values values) throws IOException {
        if (values instanceof Prior.Values.Scalar scalar) {
            json.put(key, scalar.value());
        } else if (values instanceof Prior.Values.Vector vector) {
            json.key(key).numbers(vector.values());
        } else if (values instanceof Prior.Values.Matrix matrix) {
            json.key(key).rows(matrix.rows());
        } else if (values instanceof Prior.Values.Standardised standardised) {
            writeForm(json.key(key), "standardised", standardised.value());
        } else if (values instanceof Prior.Values.HalfT halfT) {
            writeForm(json.key(key), "halfT", halfT.scale());
        }
    }

    private static void writeForm(Json json, String key, double number) throws IOException {
        json.startObject();
        json.put(key, number);
        json.endObject();
    }
}
