package dev.lacuna.engine.family;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.results.Warning;
import java.util.List;
import java.util.Optional;

/** A model's fit to a trial, and its fits to samples of that trial's subjects. */
public interface Refits {
    /** Fits one sample after another. It has state, so each thread needs its own. */
    interface Refitter {
        /** Why the model cannot be fitted to these subjects, if it cannot. */
        Optional<String> fit(int[] members);

        /** Writes the last fit as a draw. */
        void write(double[] draw);
    }

    /** The terms of its mean, which a sample must determine. */
    Design design();

    int drawSize();

    /** Roughly how many sweeps over the outcomes one fit costs. */
    int sweeps();

    Refitter refitter();

    Completion completion();

    int summarySize();

    /** What {@link #findings} needs of the fit to the whole trial. */
    double[] summarise();

    /** @param others warnings that come before the fit's own */
    Findings findings(double[] summary, List<Warning> others);
}
