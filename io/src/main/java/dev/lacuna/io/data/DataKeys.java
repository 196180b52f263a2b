package dev.lacuna.io.data;

import dev.lacuna.engine.key.Cases;
import dev.lacuna.engine.key.Form;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.key.Value;
import java.util.List;
import java.util.Map;

/** The keys under {@code data} that every shape of table has, or that several do. */
public final class DataKeys {
    public static final String PREFIX = "data.";

    public static final Key<String> SUBJECT =
            Key.of("data.subject", Forms.NAME, "The column of subject ids.").required();
    public static final Key<String> VISIT = Key.of("data.visit", Forms.NAME, "The column of visits.");
    public static final Key<String> ARM =
            Key.of("data.arm", Forms.NAME, "The column of arms, or of the treatment given in each period.");
    public static final Key<String> OUTCOME = Key.of("data.outcome", Forms.NAME, "The column of outcomes.");
    public static final Key<Map<String, String>> WIDE = Key.of(
            "data.wide",
            Forms.inOrder("visit", Forms.NAME),
            "Each visit's column, in time order, instead of visit and outcome.");
    public static final Key<DataSpec.Reference> REFERENCE =
            Key.of("data.reference", reference(), "The reference arm, or a map from each arm to its reference.");
    public static final Key<List<String>> VISITS =
            Key.of("data.visits", Forms.LABEL.list(), "The visits or periods to analyse, in time order.");
    public static final Key<List<DataSpec.Condition>> WHERE = where(PREFIX);
    public static final Key<List<String>> CATEGORICAL = Key.of(
                    "data.categorical", Forms.NAME.list(), "Covariates that are factors though they look like numbers.")
            .byDefault(List.of());
    public static final Key<List<String>> TIME_VARYING = Key.of(
                    "data.timeVarying", Forms.NAME.list(), "Covariates that have a value at each visit.")
            .byDefault(List.of());

    public static final FileKeys FILE = new FileKeys(PREFIX);

    /** The keys of the two further tables, each from its own mapping. */
    static final FileKeys OTHER_FILE = new FileKeys("");

    static final Key<List<DataSpec.Condition>> SUBJECTS_WHERE = where("");
    static final Key<String> EVENT_SUBJECT =
            Key.of("subject", Forms.NAME, "The column of subject ids; by default, as in the data.");
    static final Key<String> EVENT_VISIT = Key.of(
            "visit", Forms.NAME, "The column of the first visit that the event affects; by default, as in the data.");
    static final Key<String> EVENT_STRATEGY =
            Key.of("strategy", Forms.NAME, "The column of strategies, for per-subject.");
    static final Key<String> EVENT_REASON = Key.of("reason", Forms.NAME, "The column of reasons.");

    public static final Key<Settings> SUBJECTS = Key.of(
            "data.subjects",
            OTHER_FILE.and(SUBJECTS_WHERE),
            "A table with a row for each subject, which gives the population and more covariates.");
    public static final Key<Settings> EVENTS = Key.of(
            "data.events",
            OTHER_FILE.and(EVENT_SUBJECT, EVENT_VISIT, EVENT_STRATEGY, EVENT_REASON),
            "The table of intercurrent events, and its columns.");

    private DataKeys() {}

    /** Those that every shape has. */
    public static List<Key<?>> common() {
        return FILE.and(SUBJECT, ARM, OUTCOME, REFERENCE, VISITS, WHERE, CATEGORICAL, SUBJECTS)
                .keys();
    }

    private static Form<DataSpec.Reference> reference() {
        return new Cases<DataSpec.Reference>()
                .when(
                        Value::isMapping,
                        DataSpec.Reference.ByArm.class,
                        Forms.byLabel("arm", Forms.LABEL)
                                .as(DataSpec.Reference.ByArm::new, DataSpec.Reference.ByArm::references))
                .otherwise(
                        DataSpec.Reference.Common.class,
                        Forms.LABEL.as(DataSpec.Reference.Common::new, DataSpec.Reference.Common::arm));
    }

    private static Key<List<DataSpec.Condition>> where(String prefix) {
        return Key.of(
                        prefix + "where",
                        new ConditionsForm(),
                        "Keeps rows with these values; null stands for a missing one.")
                .byDefault(List.of());
    }
}
