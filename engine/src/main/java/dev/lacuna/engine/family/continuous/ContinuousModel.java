package dev.lacuna.engine.family.continuous;

import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.family.MeanTerms;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.impute.AdditiveDelta;
import dev.lacuna.engine.impute.FurtherDelta;
import dev.lacuna.engine.outcome.ModelScale;
import dev.lacuna.engine.trial.Trial;
import java.util.List;

/** What the models of a continuous outcome have in common. */
public abstract class ContinuousModel implements Model {
    protected final MeanTerms terms;
    protected final Design design;
    private final ContinuousOutcome outcome;

    protected ContinuousModel(ContinuousOutcome outcome, MeanTerms terms) {
        this.outcome = outcome;
        this.terms = terms;
        design = terms.design(outcome.trial());
    }

    @Override
    public final Trial trial() {
        return outcome.trial();
    }

    @Override
    public final ModelScale scale() {
        return outcome.scale();
    }

    @Override
    public final List<String> baselineCovariates() {
        return terms.baseline(trial());
    }

    /** For those of them that impute. */
    public final FurtherDelta furtherDelta() {
        return new AdditiveDelta(trial().grid());
    }
}
