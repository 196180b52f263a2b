package dev.lacuna.engine.family.normal;

import dev.lacuna.engine.family.Lazy;
import dev.lacuna.engine.family.Refits;
import dev.lacuna.engine.family.RefittedModel;
import dev.lacuna.engine.family.continuous.LinearModel;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.key.Claims;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/** The normal model, fitted by REML to each resample with the structure that the whole trial chose. */
final class RefittedNormal extends NormalModel implements RefittedModel {
    RefittedNormal(Claims keys, Trial trial) {
        super(keys, trial);
    }

    @Override
    public List<Fault> check(Trial fitted, List<Rule> rules) {
        return check(fitted, rules, Optional.empty());
    }

    @Override
    public Refits refits(Trial fitted) {
        LinearModel model = on(fitted);
        return new RemlRefits(
                model,
                new Lazy<>(() -> model.reml(structures)),
                new RemlReport(model, structures, alpha, Optional.empty()));
    }
}
