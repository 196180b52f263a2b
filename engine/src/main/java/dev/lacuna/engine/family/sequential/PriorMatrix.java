package dev.lacuna.engine.family.sequential;

import dev.lacuna.engine.key.Cases;
import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.NumberForm;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.text.Numbers;
import dev.lacuna.engine.text.Prose;
import java.util.List;

/** A matrix of a prior, as a plan may write it. */
public sealed interface PriorMatrix {

    /** That multiple of the identity; for the mean, that value everywhere. */
    record Scalar(double value) implements PriorMatrix {
        public static final Scalar ZERO = new Scalar(0);
    }

    /** The diagonal; for the mean, one value per term, at every visit. */
    record Vector(List<Double> values) implements PriorMatrix {}

    /** Every entry, row by row. */
    record Matrix(List<List<Double>> rows) implements PriorMatrix {}

    /** For the precision only: that multiple of the identity, were the columns centred and scaled to SD 1. */
    record Standardised(double value) implements PriorMatrix {}

    /** For the scale only, where a family has it: Huang and Wand's prior, whose SDs are half-t with this scale. */
    record HalfT(double scale) implements PriorMatrix {}

    /** A number, a list or a list of rows, after any cases of a key's own. */
    static Form<PriorMatrix> form(Cases<PriorMatrix> own) {
        return own.when(
                        value -> value.isList() && value.items().stream().anyMatch(Value::isList),
                        Matrix.class,
                        NumberForm.ANY.list().list().as(Matrix::new, Matrix::rows))
                .when(Value::isList, Vector.class, NumberForm.ANY.list().as(Vector::new, Vector::values))
                .otherwise(Scalar.class, NumberForm.ANY.as(Scalar::new, Scalar::value));
    }

    default boolean isZero() {
        return this instanceof Scalar scalar && scalar.value == 0;
    }

    /** Of a scale or a precision. */
    default String describe() {
        if (this instanceof Scalar scalar) {
            return isZero() ? "0" : Numbers.exact(scalar.value) + " times the identity";
        }
        if (this instanceof Standardised standardised) {
            return Numbers.exact(standardised.value) + " times the identity for standardised covariates";
        }
        return this instanceof Vector vector ? "diag(" + Prose.numbers(vector.values) + ")" : "the matrix in the plan";
    }
}
