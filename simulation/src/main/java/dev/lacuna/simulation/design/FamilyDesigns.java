package dev.lacuna.simulation.design;

import dev.lacuna.simulation.crossover.CrossoverDesign;
import dev.lacuna.simulation.keys.FamilyDesign;
import java.util.List;

/** The families that a simulation must know something of. */
public final class FamilyDesigns {
    public static final List<FamilyDesign> ALL = List.of(new CrossoverDesign());

    private FamilyDesigns() {}
}
