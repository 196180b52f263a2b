package dev.lacuna.engine.family;

import dev.lacuna.engine.input.FitException;
import java.util.function.BooleanSupplier;

/** One fit, in two steps that can run in different processes: to numbers, and from those to findings. */
public interface DirectFit {
    int summarySize();

    /** Roughly how many sweeps over the outcomes it costs. */
    long sweeps();

    /** @throws FitException if the model cannot be fitted */
    double[] summarise(BooleanSupplier cancelled);

    Findings findings(double[] summary);
}
