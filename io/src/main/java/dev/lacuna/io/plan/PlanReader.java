package dev.lacuna.io.plan;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.tree.Documents;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a plan. It checks keys and types; whether the values make sense for a trial is the engine's to say. */
public final class PlanReader {
    private PlanReader() {}

    /**
     * As much of a plan as could be read.
     *
     * @param usable null if the data section has a fault; otherwise defaults stand in for any faulty parts
     */
    public record Attempt(@Nullable PlanFile usable, List<Fault> faults) {}

    /** @throws RefusedException with every fault */
    public static PlanFile read(Source source, Limits limits) {
        Attempt attempt = attempt(source, limits);
        if (!attempt.faults().isEmpty()) {
            throw new RefusedException(attempt.faults());
        }
        return Objects.requireNonNull(attempt.usable());
    }

    /** @throws RefusedException if the file cannot be parsed at all */
    public static Attempt attempt(Source source, Limits limits) {
        var faults = new FaultList(source.name());
        Value document = Value.root(Documents.read(source, limits), faults);
        if (document.isAbsent()) {
            document.refuse("is empty.");
        }
        Section root = document.section();
        Value version = root.require("version");
        if (version.integer().orElse(PlanFile.VERSION) != PlanFile.VERSION) {
            // Another version's keys would only add noise.
            version.refuse("must be " + PlanFile.VERSION + ", the only version of the plan that this program reads.");
            return new Attempt(null, faults.toList());
        }
        Value dataKeys = root.require("data");
        PlanBuilder plan = Plan.builder();
        ModelKeys.read(root.get("model").section(), plan);
        Optional<DataSpec> data =
                DataKeys.read(dataKeys.section(), plan.build().model().family());
        InferenceKeys.read(root.get("inference").section(), plan);
        int before = faults.size();
        ScenarioKeys.read(root.get("scenarios"), plan);
        boolean hasEveryScenario = faults.size() == before;
        AnalysisKeys.read(root.get("analysis").section(), plan);
        // Otherwise a request could be refused for naming the scenario that was dropped.
        TippingKeys.read(root.get("tippingPoints"))
                .filter(requests -> hasEveryScenario)
                .ifPresent(plan::tippingPoints);
        root.finish();
        return new Attempt(data.isPresent() ? new PlanFile(data.get(), plan.build()) : null, faults.toList());
    }
}
