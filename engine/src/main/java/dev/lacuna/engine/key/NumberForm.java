package dev.lacuna.engine.key;

import dev.lacuna.engine.text.Numbers;
import java.util.List;
import java.util.Optional;

/**
 * A finite number between two ends, either of which may be infinite.
 *
 * @param open whether the ends themselves are out of range
 */
public record NumberForm(double least, double most, boolean open) implements Form<Double> {
    public static final NumberForm ANY = above(Double.NEGATIVE_INFINITY);

    public static NumberForm above(double least) {
        return between(least, Double.POSITIVE_INFINITY);
    }

    public static NumberForm between(double least, double most) {
        return new NumberForm(least, most, true);
    }

    public static NumberForm atLeast(double least) {
        return fromTo(least, Double.POSITIVE_INFINITY);
    }

    public static NumberForm fromTo(double least, double most) {
        return new NumberForm(least, most, false);
    }

    @Override
    public Optional<Double> read(Value value) {
        return value.number();
    }

    @Override
    public Tree write(Double value) {
        return new Tree.Real(value);
    }

    @Override
    public Tree.Fields schema() {
        Tree.Fields schema = JsonSchema.type("number");
        if (Double.isFinite(least)) {
            schema = schema.with(open ? "exclusiveMinimum" : "minimum", new Tree.Real(least));
        }
        return Double.isFinite(most) ? schema.with(open ? "exclusiveMaximum" : "maximum", new Tree.Real(most)) : schema;
    }

    @Override
    public List<String> objections(String path, Double value) {
        boolean within = open ? value > least && value < most : value >= least && value <= most;
        return within && Double.isFinite(value) ? List.of() : List.of(path + " must be " + range() + ".");
    }

    private String range() {
        if (Double.isFinite(most)) {
            return (open ? "between " : "from ")
                    + Numbers.exact(least)
                    + (open ? " and " : " to ")
                    + Numbers.exact(most);
        }
        if (Double.isFinite(least)) {
            return open ? "above " + Numbers.exact(least) : Numbers.exact(least) + " or more";
        }
        return "finite";
    }
}
