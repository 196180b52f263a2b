package dev.lacuna.engine.plan;

import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.KeySet;
import dev.lacuna.engine.key.NumberForm;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.key.Tree;
import dev.lacuna.engine.key.Value;
import java.util.List;
import java.util.Optional;

/** The keys of a {@link Response}. */
public final class ResponseForm implements Form<Response> {
    private static final Key<Double> AT_LEAST =
            Key.of("atLeast", NumberForm.ANY, "The least value that is a response.");
    private static final Key<Double> AT_MOST =
            Key.of("atMost", NumberForm.ANY, "The greatest value that is a response.");
    private static final Key<List<String>> LEVELS =
            Key.of("levels", Forms.LABEL.list(), "The outcome's levels that are a response.");
    private static final Key<String> PERCENT_OF = Key.of(
            "percentOf",
            Forms.COVARIATE,
            "The bounds are percentages of this baseline, and the outcome is the change from it.");
    private static final Key<String> PERCENT_CHANGE_FROM = Key.of(
            "percentChangeFrom",
            Forms.COVARIATE,
            "The bounds are percent changes from this baseline, and the outcome is the raw value.");
    private static final KeySet KEYS = KeySet.of(AT_LEAST, AT_MOST, LEVELS, PERCENT_OF, PERCENT_CHANGE_FROM);

    @Override
    public Optional<Response> read(Value value) {
        Section section = value.section();
        Settings stated = KEYS.read(section, "");
        if (stated.has(PERCENT_OF) && stated.has(PERCENT_CHANGE_FROM)) {
            section.get(PERCENT_CHANGE_FROM.name())
                    .refuse(
                            "is for an outcome that is the raw value, and percentOf for one that is a change. Give only one.");
        }
        Optional<Response.Percent> percent = stated.has(PERCENT_OF)
                ? Optional.of(new Response.Percent(stated.get(PERCENT_OF), true))
                : stated.find(PERCENT_CHANGE_FROM).map(baseline -> new Response.Percent(baseline, false));
        var response = new Response(
                stated.find(AT_LEAST).orElse(Double.NEGATIVE_INFINITY),
                stated.find(AT_MOST).orElse(Double.POSITIVE_INFINITY),
                stated.find(LEVELS),
                percent);
        return section.finish() ? Optional.of(response) : Optional.empty();
    }

    @Override
    public Tree write(Response response) {
        return KEYS.write(settings(response));
    }

    @Override
    public Tree.Fields schema() {
        return KEYS.schema();
    }

    @Override
    public List<String> covariates(Response response) {
        return settings(response).covariates();
    }

    private static Settings settings(Response response) {
        Settings settings = Settings.NONE
                .withAny(AT_LEAST, Double.isFinite(response.atLeast()) ? response.atLeast() : null)
                .withAny(AT_MOST, Double.isFinite(response.atMost()) ? response.atMost() : null)
                .withAny(LEVELS, response.levels().orElse(null));
        return response.percent()
                .map(percent ->
                        settings.with(percent.outcomeIsChange() ? PERCENT_OF : PERCENT_CHANGE_FROM, percent.baseline()))
                .orElse(settings);
    }
}
