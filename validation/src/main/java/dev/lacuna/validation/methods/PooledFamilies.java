package dev.lacuna.validation.methods;

import static dev.lacuna.validation.methods.Catalogue.TANG_2019;
import static dev.lacuna.validation.methods.Catalogue.TANG_2025;
import static dev.lacuna.validation.methods.Catalogue.THIS_TABLE;
import static dev.lacuna.validation.methods.Sample.ORDINAL_RETRIEVED;
import static dev.lacuna.validation.methods.Sample.ORDINAL_TREATED;
import static dev.lacuna.validation.methods.Sample.SKEWED_RETRIEVED;
import static dev.lacuna.validation.methods.Sample.SKEWED_TREATED;

import java.util.List;

/** The families beyond the normal, from their chains through each strategy to Rubin's rules. See families.R. */
final class PooledFamilies {
    private static final String PROBIT = "prior: {precision: {standardised: 0.25}}, family: ";
    private static final String BINARY = PROBIT + "binary, response: {atLeast: 3}";
    private static final String ORDINAL = PROBIT + "ordinal";

    private static final String BY_REFERENCE = "{strategy: MAR}, {strategy: CR}, {strategy: CIR}";
    private static final String EVERY_KIND = "scenarios: [" + BY_REFERENCE
            + ", {strategy: LMCF}, {name: delta, delta: {amount: 1, kind: conditional}}]\n";
    private static final String AFTER_EVENTS = "scenarios: [{strategy: J2R}, {strategy: CIR}]\n";

    private PooledFamilies() {}

    /** @param thin enough for the effective draws that families.R assumes */
    private record Family(String id, String name, String source, String model, int thin) {
        Method threeVisits(Sample sample, String plan) {
            return method("-three", ", three visits", sample, plan);
        }

        Method afterEvents(Sample sample, String plan) {
            return method("-after", ", with outcomes after events", sample, AFTER_EVENTS + plan);
        }

        private Method method(String idEnd, String nameEnd, Sample sample, String plan) {
            String start = "model: {covariates: [BASE], " + model + "}\n"
                    + "inference: {imputations: 1500, chains: 2, burnIn: 500, thin: " + thin + ", iterations: "
                    + 1500 * thin + "}\n";
            return new Method(id + idEnd, name + nameEnd, source, THIS_TABLE, Catalogue.plan(sample, start + plan));
        }
    }

    static List<Method> methods() {
        var t = new Family("t", "t", TANG_2019, "family: t", 3);
        var skewNormal = new Family("skew-normal", "Skew-normal", TANG_2019, "family: skew-normal", 5);
        var skewT = new Family("skew-t", "Skew-t", TANG_2019, "family: skew-t", 4);
        var binary = new Family("binary", "Binary", TANG_2025, BINARY, 10);
        var ordinal = new Family("ordinal", "Ordinal", TANG_2025 + ", corrected", ORDINAL, 4);
        return List.of(
                t.threeVisits(SKEWED_TREATED, EVERY_KIND),
                skewNormal.threeVisits(SKEWED_TREATED, EVERY_KIND),
                skewT.threeVisits(SKEWED_TREATED, EVERY_KIND),
                binary.threeVisits(ORDINAL_TREATED, EVERY_KIND + "analysis: {model: logistic}"),
                ordinal.threeVisits(ORDINAL_TREATED, "scenarios: [" + BY_REFERENCE + "]"),
                t.afterEvents(SKEWED_RETRIEVED, ""),
                skewT.afterEvents(SKEWED_RETRIEVED, ""),
                binary.afterEvents(ORDINAL_RETRIEVED, ""),
                ordinal.afterEvents(ORDINAL_RETRIEVED, "analysis: {response: {atLeast: 3}}"));
    }
}
