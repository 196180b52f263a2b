package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.outcome.Categorical;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Response;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

/** How the values of an outcome fall into the categories of a binary or ordinal model. */
final class Categories {
    private static final int MOST = 50;
    private static final Response SECOND_OF_TWO = Response.ofLevels(List.of("1"));

    private final OccurringValues values;

    /** The category of each value that occurs. */
    private final int[] codes;

    /** Ordinal: the levels that each category merges. Binary: empty. */
    private final List<List<String>> groups;

    /** Binary: the values that are in the second category. */
    private final Optional<Response> response;

    /** False if the plan's categories have a fault, so that the codes only stand in. */
    private final boolean isSound;

    private Categories(
            OccurringValues values,
            int[] codes,
            List<List<String>> groups,
            Optional<Response> response,
            boolean isSound) {
        this.values = values;
        this.codes = codes;
        this.groups = groups;
        this.response = response;
        this.isSound = isSound;
    }

    static Categories binary(Claims keys, OutcomeGrid outcome) {
        var values = new OccurringValues(outcome, keys.edition());
        int before = keys.faultCount();
        if (values.isPlainlyBinary() && !keys.states(ProbitKeys.RESPONSE)) {
            keys.use(ProbitKeys.RESPONSE, SECOND_OF_TWO);
            return binary(keys, values, SECOND_OF_TWO, before);
        }
        Optional<Response> stated = keys.find(ProbitKeys.RESPONSE);
        if (stated.isEmpty()) {
            values.refuse(
                    keys,
                    ModelKeys.FAMILY,
                    "A binary model needs model.response to say which values are a response. " + values.describe());
            return new Categories(
                    values,
                    new int[values.count()],
                    List.of(),
                    Optional.of(keys.use(AnalysisKeys.RESPONSE, SECOND_OF_TWO)),
                    false);
        }
        return binary(keys, values, stated.get(), before);
    }

    private static Categories binary(Claims keys, OccurringValues values, Response response, int faultsBefore) {
        values.check(keys, ProbitKeys.RESPONSE, response);
        var codes = new int[values.count()];
        Arrays.setAll(codes, v -> values.responds(response, v) ? 1 : 0);
        if (keys.faultCount() == faultsBefore && Arrays.stream(codes).distinct().count() < 2) {
            values.refuse(
                    keys,
                    ProbitKeys.RESPONSE,
                    "By model.response, everybody responded at every visit or nobody did. " + values.describe());
        }
        // The model's response is every analysis's, unless the analysis claims one of its own.
        if (keys.peek(AnalysisKeys.RESPONSE).orElse(response).equals(response)) {
            keys.use(AnalysisKeys.RESPONSE, response);
        }
        return new Categories(values, codes, List.of(), Optional.of(response), keys.faultCount() == faultsBefore);
    }

    static Categories ordinal(Claims keys, OutcomeGrid outcome) {
        var values = new OccurringValues(outcome, keys.edition());
        int before = keys.faultCount();
        List<List<String>> groups =
                keys.get(ProbitKeys.CATEGORIES, values.count() > MOST ? List.of() : values.eachNumberAlone());
        var codes = new int[values.count()];
        if (groups.size() < 2 || groups.size() > MOST || groups.contains(List.<String>of())) {
            values.refuse(
                    keys,
                    ProbitKeys.CATEGORIES,
                    "An ordinal model needs model.categories: from 2 to " + MOST + " levels, in order. "
                            + values.describe());
            return new Categories(values, codes, List.of(), Optional.empty(), false);
        }
        List<String> listed = groups.stream().flatMap(List::stream).toList();
        if (Set.copyOf(listed).size() < listed.size()) {
            values.refuse(keys, ProbitKeys.CATEGORIES, "model.categories lists a level twice.");
        }
        var unlisted = new ArrayList<String>();
        for (int v = 0; v < codes.length; v++) {
            int value = v;
            OptionalInt code = IntStream.range(0, groups.size())
                    .filter(k -> values.isAmong(value, groups.get(k)))
                    .findFirst();
            codes[v] = code.orElse(0);
            if (code.isEmpty()) {
                unlisted.add(values.label(v));
            }
        }
        if (!unlisted.isEmpty()) {
            values.refuse(
                    keys,
                    ProbitKeys.CATEGORIES,
                    "model.categories lacks these values of " + outcome.name() + ": " + OccurringValues.some(unlisted)
                            + ".");
        }
        return new Categories(values, codes, groups, Optional.empty(), keys.faultCount() == before);
    }

    boolean isSound() {
        return isSound;
    }

    boolean isBinary() {
        return response.isPresent();
    }

    private List<String> labels() {
        return groups.isEmpty()
                ? List.of("0", "1")
                : groups.stream().map(group -> String.join("+", group)).toList();
    }

    Categorical outcome() {
        return values.recode(codes, labels());
    }

    /** Claims the analysis's response, and gives it as the categories that respond. */
    Optional<Response> claimResponse(Claims keys) {
        Optional<Response> wanted = keys.find(AnalysisKeys.RESPONSE).or(() -> response);
        return wanted.map(stated -> wanted.equals(response) || !isSound ? SECOND_OF_TWO : responding(keys, stated));
    }

    /** A category can only respond whole, since its imputed values have no finer level. */
    private Response responding(Claims keys, Response stated) {
        int before = keys.faultCount();
        values.check(keys, AnalysisKeys.RESPONSE, stated);
        for (String level : stated.levels().orElse(List.of())) {
            if (!isBinary() && groups.stream().noneMatch(group -> group.contains(level))) {
                values.refuse(
                        keys,
                        AnalysisKeys.RESPONSE,
                        "analysis.response names " + level + ", which is not among model.categories.");
            }
        }
        List<String> labels = labels();
        var levels = new ArrayList<String>();
        for (int k = 0; k < labels.size(); k++) {
            Set<Boolean> verdicts = verdicts(stated, k);
            if (verdicts.size() > 1) {
                values.refuse(
                        keys,
                        AnalysisKeys.RESPONSE,
                        "analysis.response divides the model's category " + labels.get(k) + ".");
            } else if (verdicts.contains(true)) {
                levels.add(labels.get(k));
            }
        }
        if (keys.faultCount() == before && (levels.isEmpty() || levels.size() == labels.size())) {
            values.refuse(
                    keys,
                    AnalysisKeys.RESPONSE,
                    "By analysis.response, every category is a response or none is. " + values.describe());
        }
        return Response.ofLevels(levels);
    }

    /** Whether each value of a category responds; if none occurs, each of its levels. */
    private Set<Boolean> verdicts(Response stated, int category) {
        var verdicts = new HashSet<Boolean>();
        for (int v = 0; v < codes.length; v++) {
            if (codes[v] == category) {
                verdicts.add(values.responds(stated, v));
            }
        }
        if (verdicts.isEmpty() && !isBinary()) {
            groups.get(category).forEach(level -> verdicts.add(values.responds(stated, level)));
        }
        return verdicts;
    }

    String describe(String outcome) {
        if (response.isPresent()) {
            return "Multivariate probit: a response, meaning " + response.get().describe(outcome)
                    + ", occurs when a latent normal value is above 0.";
        }
        List<String> names =
                groups.stream().map(levels -> String.join(" or ", levels)).toList();
        return "Multivariate ordinal probit: the categories of " + outcome + " (in order: " + String.join("; ", names)
                + ") are cut from a latent normal value, with cut-points for each visit.";
    }
}
