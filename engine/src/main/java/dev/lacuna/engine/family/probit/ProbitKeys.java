package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.JsonSchema;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.NumberForm;
import dev.lacuna.engine.key.Tree;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.Response;
import dev.lacuna.engine.plan.ResponseForm;
import java.util.List;
import java.util.Optional;

/** The keys of the binary and ordinal families. */
public final class ProbitKeys {
    public static final Key<Response> RESPONSE =
            Key.of("model.response", new ResponseForm(), "Binary: the values that are a response.");

    public static final Key<List<List<String>>> CATEGORIES = Key.of(
            "model.categories",
            Forms.LABEL.list().orOne().list(),
            "Ordinal: the levels in order; a nested list merges some.");

    /** Infinite for a flat prior. */
    public static final Key<Double> CUTPOINT_VARIANCE =
            Key.of("model.prior.cutpointVariance", new VarianceOrFlat(), "Ordinal: of each free cut-point.");

    public static final Key<Double> DETERMINANT_POWER = Key.of(
            "model.prior.determinantPower",
            NumberForm.atLeast(0),
            "Binary and ordinal: the correlation's prior is multiplied by its determinant to this power.");

    private ProbitKeys() {}

    private record VarianceOrFlat() implements Form<Double> {
        private static final String FLAT = "flat";

        @Override
        public Optional<Double> read(Value value) {
            return value.is(FLAT) ? Optional.of(Double.POSITIVE_INFINITY) : value.number("a number or " + FLAT);
        }

        @Override
        public Tree write(Double variance) {
            return variance.isInfinite() ? new Tree.Text(FLAT) : new Tree.Real(variance);
        }

        @Override
        public Tree.Fields schema() {
            return JsonSchema.anyOf(List.of(NumberForm.above(0).schema(), JsonSchema.among(List.of(FLAT))));
        }

        @Override
        public List<String> objections(String path, Double variance) {
            return variance > 0 ? List.of() : List.of(path + " must be above 0, or " + FLAT + ".");
        }
    }
}
