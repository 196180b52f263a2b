package dev.lacuna.io.intake;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.FaultList;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.plan.ModelKeys;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.trial.IntercurrentEvent;
import dev.lacuna.engine.trial.Trial;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.io.data.EventReader;
import dev.lacuna.io.data.TrialReader;
import dev.lacuna.io.plan.PlanFile;
import dev.lacuna.io.plan.PlanReader;
import dev.lacuna.io.source.Source;
import dev.lacuna.io.source.Uploads;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A plan and a trial that were found to have no fault. */
public final class Intake {
    private final DataSpec data;
    private final List<Warning> warnings;
    private final Study study;
    private final Edition edition;

    Intake(DataSpec data, Study study, List<Warning> warnings, Edition edition) {
        this.edition = edition;
        this.data = data;

        this.warnings = List.copyOf(warnings);
        this.study = study;
    }

    /** @throws RefusedException with every fault of the data, and of the plan given the data */
    public static Intake read(PlanFile plan, Uploads uploads, Limits limits) {
        // Each covariate that the plan names takes memory for every subject, even one that the file lacks.
        limits.check(Limit.DESIGN_COLUMNS, plan.plan().covariateNames().size()).ifPresent(fault -> {
            throw new RefusedException(List.of(plan.plan().settings().locate(ModelKeys.COVARIATES, fault)));
        });
        var all = new ArrayList<Fault>();
        limits.checkName("A column's name", plan.data().visit()).ifPresent(all::add);
        requireBoth("subjects", plan.data().subjects() != null, uploads.subjects(), all);
        TrialReader.Reading reading = plan.readTrial(uploads, limits, all).orElse(null);
        var warnings = new ArrayList<Warning>(reading == null ? List.of() : reading.warnings());
        requireBoth("events", plan.data().events() != null, uploads.events(), all);
        List<IntercurrentEvent> events = plan.data().events() == null ? null : List.of();
        if (plan.data().events() != null && uploads.events() != null) {
            var faults = new FaultList(uploads.events().name());
            events = EventReader.read(plan.data().events(), reading, uploads.events(), limits, faults, warnings);
            all.addAll(faults.toList());
        }
        if (reading == null) {
            throw new RefusedException(all);
        }
        Trial trial = events == null ? reading.trial() : reading.trial().withEvents(events);
        if (!all.isEmpty()) {
            all.addAll(Study.check(plan.plan(), trial, limits));
            throw new RefusedException(all);
        }

        Study study = Study.of(plan.plan(), trial, limits);
        warnings.addAll(study.idleKeys());
        return new Intake(plan.data().resolved(trial.layout().listedVisits(trial)), study, warnings, Edition.CURRENT);
    }

    /** A further table needs both its section of the plan and its file. */
    private static void requireBoth(String table, boolean planned, @Nullable Source source, List<Fault> all) {
        if (planned && source == null) {
            all.add(Fault.of("The plan has data." + table + ", but no file of " + table + " was given."));
        } else if (!planned && source != null) {
            all.add(Fault.of("A file of " + table + " was given, but the plan has no data." + table
                            + " to say how to read it.")
                    .inFile(source.name()));
        }
    }

    /**
     * Reads a plan and then its data. A plan with faults outside its data section still has its data read.
     *
     * @param files finds the files of a data section, or throws {@link RefusedException}
     * @throws RefusedException with every fault of both
     */
    public static Intake read(Source plan, Function<DataSpec, Uploads> files, Limits limits) {
        PlanReader.Attempt attempt = PlanReader.attempt(plan, limits);
        var faults = new ArrayList<>(attempt.faults());
        PlanFile usable = attempt.usable();
        Uploads uploads = null;
        try {
            uploads = usable == null ? null : files.apply(usable.data());
        } catch (RefusedException absent) {
            absent.faults().forEach(fault -> faults.add(attempt.lines().atNamedKey(fault)));
        }
        if (usable != null && uploads != null) {
            try {
                Intake intake = read(usable, uploads, limits);
                if (faults.isEmpty()) {
                    return intake;
                }
            } catch (RefusedException refused) {
                refused.faults().forEach(fault -> faults.add(attempt.lines().locate(fault, usable.data())));
            }
        }
        throw new RefusedException(faults);
    }

    /** The data section, with its visits filled in and no file path. */
    public DataSpec data() {
        return data;
    }

    /** The plan, with every default filled in. */
    public Plan plan() {
        return study.plan();
    }

    public Trial trial() {
        return study.trial();
    }

    /** What reading the plan and the data found worth saying. None depends on the file's name or the order of its rows. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** The hash of the trial as it is analysed, so that it is the same however the file was saved. */
    public String dataSha256() {
        return TrialCodec.sha256(trial());
    }

    Edition edition() {
        return edition;
    }

    public Study study() {
        return study;
    }
}
