package dev.lacuna.simulation.keys;

import dev.lacuna.engine.simulate.Dropout;
import dev.lacuna.engine.simulate.Population;
import dev.lacuna.engine.simulate.Variation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a design that says who is randomised to what. */
public interface Groups {
    Timetable layout();

    double[] controlMeans();

    Variation.@Nullable Growth growth();

    /** The SD of an effect that all of a subject's outcomes share. */
    double subjectSd();

    /** @param common the dropout of an arm that has none of its own */
    List<Population.Arm> arms(DropoutKeys keys, Dropout common);
}
