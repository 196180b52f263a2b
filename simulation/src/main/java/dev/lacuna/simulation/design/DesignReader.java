package dev.lacuna.simulation.design;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.plan.PlanKeys;
import dev.lacuna.engine.simulate.Baseline;
import dev.lacuna.engine.simulate.Population;
import dev.lacuna.engine.simulate.Recording;
import dev.lacuna.engine.simulate.Variation;
import dev.lacuna.engine.text.Words;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanReader;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.tree.Documents;
import dev.lacuna.simulation.keys.DropoutKeys;
import dev.lacuna.simulation.keys.FamilyDesign;
import dev.lacuna.simulation.keys.Groups;
import dev.lacuna.simulation.keys.Timetable;
import dev.lacuna.simulation.keys.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a design, and the plan that it names. */
public final class DesignReader {
    private static final int DEFAULT_REPLICATES = 1000;
    private static final int MOST_REPLICATES = 1_000_000;
    private static final int MOST_SIZES = 50;
    private static final int MOST_OUTCOMES = 600;

    private final Limits limits;
    private final FaultList faults;
    private final List<Fault> ofPlan = new ArrayList<>();

    private DesignReader(Source source, Limits limits) {
        this.limits = limits;
        faults = new FaultList(source.name());
    }

    /**
     * @param plans finds the plan from its path as written, or throws {@link RefusedException}
     * @throws RefusedException with every fault of both
     */
    public static StudyDesign read(Source source, Function<String, Source> plans, Limits limits) {
        return new DesignReader(source, limits).read(source, plans);
    }

    private StudyDesign read(Source source, Function<String, Source> plans) {
        Value document = Value.root(Documents.read(source, limits), "The design", faults);
        if (document.isAbsent()) {
            document.refuse("is empty.");
            throw refusal();
        }
        Section root = document.section();
        Value version = root.require("version");
        if (version.integer().orElse(StudyDesign.VERSION) != StudyDesign.VERSION) {
            version.refuse(
                    "must be " + StudyDesign.VERSION + ", the only version of the design that this program reads.");
            throw refusal();
        }
        PlanFile plan = plan(root.require("plan"), plans);
        long seed = root.get("seed").longInteger().orElse(1L);
        int replicates =
                Values.whole(root.get("replicates"), 2, MOST_REPLICATES).orElse(DEFAULT_REPLICATES);
        List<Integer> sizes = sizes(root.require("subjects"));
        DataSpec data = plan == null ? null : plan.data();
        Groups groups = groups(root, plan);
        if (data != null
                && data.visits() != null
                && !data.visits().equals(groups.layout().visits())) {
            // A gap at the last analysed visit would be imputed as a dropout, against the design's truth.
            root.get("plan")
                    .refuse("has data.visits, which must be the design's, in the same order: "
                            + Words.list(groups.layout().visits()) + ".");
        }
        Population population = population(root, groups, data);
        if (!root.finish() || plan == null || faults.size() + ofPlan.size() > 0) {
            throw refusal();
        }
        if (!population.variation().isDefinite()) {
            root.get("outcome").refuse("varies too little within subjects, beside the variation between them.");
            throw refusal();
        }

        var simulated = new PlanFile(
                plan.data().resolved(groups.layout().visits()),
                plan.plan().toBuilder().unset(PlanKeys.TIPPING_POINTS).build());
        String text = Documents.decode(source, limits).replace("\r\n", "\n");
        return new StudyDesign(text, simulated, seed, replicates, sizes, population, groups.layout());
    }

    private RefusedException refusal() {
        return new RefusedException(
                Stream.concat(faults.toList().stream(), ofPlan.stream()).toList());
    }

    private @Nullable PlanFile plan(Value path, Function<String, Source> plans) {
        try {
            PlanFile plan = path.name()
                    .map(name -> PlanReader.read(plans.apply(name), limits))
                    .orElse(null);
            if (plan != null) {
                DataSpec data = plan.data();
                lacks(path, !data.wide().isEmpty(), "wide");
                lacks(path, data.subjects() != null, "subjects");
                lacks(path, data.events() != null, "events");
                lacks(path, !data.timeVarying().isEmpty(), "timeVarying");
                if (plan.plan().significance().margin().isPresent()) {
                    path.refuse(
                            "has analysis.margin, but a simulation's trials with no effect have a difference of 0, not the margin. Leave it out.");
                }
            }
            return plan;
        } catch (RefusedException refused) {
            ofPlan.addAll(refused.faults());
            return null;
        }
    }

    private static void lacks(Value path, boolean isGiven, String key) {
        if (isGiven) {
            path.refuse(
                    "has data." + key
                            + ", but a simulated trial is one long table with baseline covariates, whose only events are dropouts.");
        }
    }

    private List<Integer> sizes(Value value) {
        List<Integer> sizes = value.list(item -> Values.whole(item, 2, limits.get(Limit.SUBJECTS)))
                .orElse(List.of(2));
        if (sizes.isEmpty() || sizes.size() > MOST_SIZES) {
            value.refuse("must list from 1 to " + MOST_SIZES + " sizes.");
        }
        return sizes.stream().sorted().distinct().toList();
    }

    /** Without visits, every list by visit would be a fault too, so reading stops. */
    private Groups groups(Section root, @Nullable PlanFile plan) {
        DataSpec data = plan == null ? null : plan.data();
        for (FamilyDesign family : FamilyDesigns.ALL) {
            Value own = root.get(family.name());
            if (plan != null
                    && own.isAbsent()
                            == Components.ALL.familyOf(plan.plan()).name().equals(family.name())) {
                own.refuse("and the plan's model.family: " + family.name() + " go together.");
                throw refusal();
            }
            if (!own.isAbsent()) {
                Groups groups = family.groups(own.section(), data);
                requireVisits(own, groups.layout());
                return groups;
            }
        }
        Value visits = root.get("visits");
        List<String> labels = visits.required() ? Values.labels(visits) : List.of();
        requireVisits(visits, new Timetable.Parallel(labels));
        return new ArmKeys(root, labels, data);
    }

    private void requireVisits(Value value, Timetable layout) {
        Optional<Fault> beyond =
                limits.check(Limit.VISITS, Math.max(layout.visits().size(), layout.perVisit()));
        beyond.ifPresent(faults::add);
        if (layout.outcomes() > MOST_OUTCOMES) {
            value.refuse("gives a subject more than " + MOST_OUTCOMES + " outcomes.");
        }
        if (beyond.isPresent() || layout.outcomes() == 0 || layout.outcomes() > MOST_OUTCOMES) {
            throw refusal();
        }
    }

    private Population population(Section root, Groups groups, @Nullable DataSpec data) {
        int visits = groups.layout().outcomes();
        Section outcome = root.require("outcome").section();
        Variation variation = OutcomeKeys.variation(outcome, visits, groups.growth(), groups.subjectSd());
        Recording recording = OutcomeKeys.recording(outcome);
        outcome.finish();
        double[] control = groups.controlMeans();
        var dropout =
                new DropoutKeys(groups.layout(), groups.growth() != null, recording.of(Matrices.sum(control) / visits));
        List<Population.Arm> arms = groups.arms(dropout, dropout.dropout(root.get("dropout")));
        List<String> columns = data == null
                ? List.of()
                : Stream.of(data.subject(), data.visit(), data.arm(), data.outcome())
                        .filter(Objects::nonNull)
                        .toList();
        List<Baseline> covariates = new CovariateKeys(visits, groups.growth())
                .read(root.get("covariates").section(), columns);
        limits.check(Limit.DESIGN_COLUMNS, (long) arms.size() + covariates.size())
                .ifPresent(faults::add);
        return new Population(
                arms,
                control,
                covariates,
                variation,
                recording,
                Values.probability(root.get("gaps")).orElse(0.0));
    }
}
