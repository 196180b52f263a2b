package dev.lacuna.engine.method;

import dev.lacuna.engine.family.DirectModel;
import dev.lacuna.engine.family.Model;

/** A method with its settings and its model. */
public sealed interface Procedure permits Procedure.Direct, Imputing {
    Model model();

    /** The model's fit gives the estimates. */
    record Direct(DirectModel model) implements Procedure {}
}
