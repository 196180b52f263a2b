package dev.lacuna.simulation.keys;

import dev.lacuna.engine.key.Section;
import dev.lacuna.engine.key.Value;
import dev.lacuna.engine.simulate.AfterEvent;
import dev.lacuna.engine.simulate.Dropout;

/** The keys under {@code dropout}, and under an arm's {@code after}. */
public final class DropoutKeys {
    private final Timetable layout;
    private final boolean hasGrowth;
    private final double centre;

    /** @param centre the outcome at which the rates hold, unless the design gives one */
    public DropoutKeys(Timetable layout, boolean hasGrowth, double centre) {
        this.layout = layout;
        this.hasGrowth = hasGrowth;
        this.centre = centre;
    }

    public Dropout dropout(Value value) {
        Section section = value.section();
        Value rate = value.isAbsent() ? section.get("rate") : section.require("rate");
        double[] byVisit = Values.byVisit(rate, layout.visits().size(), Values::probability, 0);
        var rates = new double[layout.outcomes()];
        for (int j = rate.isList() ? 0 : 1; j < byVisit.length; j++) {
            rates[j * layout.perVisit()] = byVisit[j];
        }
        var dropout = new Dropout(
                rates,
                Values.number(section.get("centre")).orElse(centre),
                Values.number(section.get("previous")).orElse(0.0),
                Values.number(section.get("current")).orElse(0.0),
                ofGrowth(section.get("intercept")),
                ofGrowth(section.get("slope")));
        section.finish();
        return dropout;
    }

    private double ofGrowth(Value coefficient) {
        if (!hasGrowth) {
            Values.refuseIfGiven(coefficient, "needs growth.");
            return 0;
        }
        return Values.number(coefficient).orElse(0.0);
    }

    public AfterEvent after(Value value, Dropout dropout) {
        Section section = value.section();
        Value strategy = section.get("strategy");
        var after = new AfterEvent(
                strategy.is("JR")
                        ? AfterEvent.Trajectory.J2R
                        : strategy.choice(AfterEvent.Trajectory.values()).orElse(AfterEvent.Trajectory.MAR),
                Values.byVisit(section.get("delta"), layout.outcomes(), Values::number, 0));
        if (after.trajectory() == AfterEvent.Trajectory.LMCF && dropout.rates()[0] > 0) {
            strategy.refuse(
                    "cannot be LMCF when subjects leave before the first visit: they have no mean to carry forward.");
        }
        section.finish();
        return after;
    }
}
