package dev.lacuna.io.plan;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.catalogue.Vocabulary;
import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Component;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.Node;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Settings;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.AnalysisKeys;
import dev.lacuna.engine.plan.InferenceKeys;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.io.data.DataKeys;
import dev.lacuna.io.data.DataSection;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.io.data.TableShape;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.tree.Documents;
import dev.lacuna.io.tree.JsonTree;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a plan. It checks keys and types; whether the values make sense for a trial is the engine's to say. */
public final class PlanReader {
    private final Section root;
    private final FaultList faults;

    /** The keys that choose a component, and name none. */
    private final List<Key<String>> misspelt = new ArrayList<>();

    /**
     * As much of a plan as could be read.
     *
     * @param usable null if the data section has a fault; otherwise defaults stand in for any faulty parts
     */
    public record Attempt(@Nullable PlanFile usable, List<Fault> faults, PlanLines lines) {}

    private PlanReader(Section root, FaultList faults) {
        this.root = root;
        this.faults = faults;
    }

    /** @throws RefusedException with every fault */
    public static PlanFile read(Source source, Limits limits) {
        return whole(attempt(source, limits));
    }

    /** Reads what {@link PlanWriter} wrote. Its labels are a stored trial's, so they keep whatever spaces they have. */
    public static PlanFile readStored(byte[] json) {
        // What was stored passed the limits of its day.
        return whole(attempt("stored plan", JsonTree.parse(new String(json, StandardCharsets.UTF_8), Limits.NONE)));
    }

    private static PlanFile whole(Attempt attempt) {
        if (!attempt.faults().isEmpty()) {
            throw new RefusedException(attempt.faults());
        }
        return Objects.requireNonNull(attempt.usable());
    }

    /** @throws RefusedException if the file cannot be parsed at all */
    public static Attempt attempt(Source source, Limits limits) {
        return attempt(source.name(), Documents.read(source, limits));
    }

    private static Attempt attempt(String name, Node tree) {
        var faults = new FaultList(name);
        Value document = Value.root(tree, faults);
        if (document.isAbsent()) {
            document.refuse("is empty.");
        }
        return new Attempt(
                new PlanReader(document.section(), faults).read().orElse(null),
                faults.toList(),
                new PlanLines(name, tree));
    }

    private Optional<PlanFile> read() {
        Value version = root.require(PlanFile.VERSION_KEY.name());
        if (version.integer().orElse(PlanFile.VERSION) != PlanFile.VERSION) {
            // Another version's keys would only add noise.
            version.refuse("must be " + PlanFile.VERSION + ", the only version of the plan that this program reads.");
            return Optional.empty();
        }
        Value dataKeys = root.require("data");
        Settings model = model();
        ModelFamily family = Components.ALL.familyOf(new Plan(model));
        Section dataSection = dataKeys.section();
        Settings underData = PlanFile.KEYS.read(dataSection, DataKeys.PREFIX);
        DataSpec data = data(dataSection, underData, family);
        boolean isUsable = dataSection.finish();
        // A component may have a key of its own there.
        Settings stated = model.and(underData.only(PlanFile.OF_COMPONENTS::contains))
                .and(choosing("inference", InferenceKeys.METHOD));
        int before = faults.size();
        stated = stated.and(entry(PlanKeys.SCENARIOS.path()));
        boolean hasEveryScenario = faults.size() == before;
        stated = stated.and(choosing("analysis", AnalysisKeys.MODEL));
        Settings tipping = entry(PlanKeys.TIPPING_POINTS.path());
        root.finish();
        // Otherwise a request could be refused for naming the scenario that was dropped.
        var plan = new Plan((hasEveryScenario ? stated.and(tipping) : stated).only(this::canBeJudged));
        return isUsable ? Optional.of(new PlanFile(data, plan)) : Optional.empty();
    }

    /** A section that has the key which chooses a component. */
    private Settings choosing(String name, Key<String> chooser) {
        Section section = root.get(name).section();
        Settings settings = PlanFile.KEYS.read(section, name + ".");
        if (!settings.has(chooser) && !section.get(chooser.name()).isAbsent()) {
            misspelt.add(chooser);
        }
        section.finish();
        return settings;
    }

    /** A default stands in for a misspelt component, and must not refuse the keys of the one that was meant. */
    private boolean canBeJudged(Key<?> key) {
        if (misspelt.contains(ModelKeys.FAMILY)) {
            return key.equals(ModelKeys.COVARIATES) || key.equals(ModelKeys.COMMON_COVARIATES);
        }
        return !(misspelt.contains(InferenceKeys.METHOD) && isOfAny(Components.ALL.methods(), key))
                && !(misspelt.contains(AnalysisKeys.MODEL) && isOfAny(Components.ALL.analyses(), key));
    }

    private static boolean isOfAny(List<? extends Component> components, Key<?> key) {
        return !Vocabulary.owners(components, key).isEmpty();
    }

    private Settings entry(String name) {
        return PlanFile.KEYS.readEntry(root, "", name);
    }

    /** A prior's size depends on the other keys, so beside a fault it would only be refused for that too. */
    private Settings model() {
        int before = faults.size();
        Settings model = choosing("model", ModelKeys.FAMILY);
        return faults.size() == before ? model : model.only(key -> !key.path().startsWith("model.prior."));
    }

    /** A key that some other family's shape of table has, and not this one's, is a fault. */
    private static DataSpec data(Section section, Settings stated, ModelFamily family) {
        TableShape shape = TableShapes.of(family);
        var foreign = new ArrayList<Key<?>>();
        for (Key<?> key : stated.keys()) {
            List<String> owners = owners(key);
            if (!owners.isEmpty()
                    && !shape.keys().contains(key)
                    && !stated.find(key).equals(key.fixedDefault())) {
                foreign.add(key);
                section.get(key.name())
                        .refuse("does not apply to model.family: " + family.name() + "."
                                + Vocabulary.belongsTo(owners));
            }
        }
        return DataSection.read(section, stated.only(key -> !foreign.contains(key)), shape, family.needsArms());
    }

    private static List<String> owners(Key<?> key) {
        var names = new ArrayList<String>();
        for (ModelFamily family : Components.ALL.families()) {
            if (TableShapes.of(family).keys().contains(key)) {
                names.add(family.name());
            }
        }
        return names;
    }
}
