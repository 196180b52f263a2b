package dev.lacuna.engine.trial;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import java.util.ArrayList;
import java.util.List;

/** {@link Layout#PARALLEL}. */
record ParallelLayout() implements Layout {
    @Override
    public List<String> listedVisits(Trial trial) {
        return trial.visits();
    }

    @Override
    public String treatmentColumn(Trial trial) {
        return trial.arms().name();
    }

    @Override
    public boolean isEstimatedByVisit() {
        return true;
    }

    @Override
    public List<Fault> checkSize(Trial trial, Limits limits) {
        var faults = new ArrayList<Fault>();
        limits.check(Limit.VISITS, trial.visitCount()).ifPresent(faults::add);
        limits.checkNames("A visit", trial.visits()).ifPresent(faults::add);
        return faults;
    }
}
