package dev.lacuna.io.results;

import dev.lacuna.engine.results.Description;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One field of an estimate, so that results.json and results.csv have the same ones in the same order. */
sealed interface EstimateField {

    String name();

    record Label(String name, @Nullable String text) implements EstimateField {}

    record Figure(String name, double value) implements EstimateField {}

    static List<EstimateField> of(Estimate estimate, Description description) {
        var fields = new ArrayList<EstimateField>(List.of(
                new Label("scenario", estimate.scenario()),
                new Label("visit", estimate.visit()),
                new Label("kind", Spelling.camel(estimate.kind())),
                new Label("arm", estimate.arm()),
                new Label("versus", estimate.versus()),
                new Figure("estimate", estimate.estimate()),
                new Figure("se", estimate.se()),
                new Figure("df", estimate.df()),
                new Figure("lower", estimate.lower()),
                new Figure("upper", estimate.upper()),
                new Figure("p", estimate.p()),
                new Label("variance", Spelling.of(estimate.variance())),
                new Figure("mcse", estimate.mcse()),
                new Figure("fmi", estimate.fmi())));
        if (description.hasRatios()) {
            fields.add(new Figure("ratio", StrictMath.exp(estimate.estimate())));
            fields.add(new Figure("ratioLower", StrictMath.exp(estimate.lower())));
            fields.add(new Figure("ratioUpper", StrictMath.exp(estimate.upper())));
        }
        description
                .margin()
                .ifPresent(margin -> fields.add(
                        new Figure("margin", estimate.kind() == Estimate.Kind.DIFFERENCE ? margin : Double.NaN)));
        return fields;
    }
}
