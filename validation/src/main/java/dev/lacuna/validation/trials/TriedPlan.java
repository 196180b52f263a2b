package dev.lacuna.validation.trials;

import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.method.bayes.Bayes;
import dev.lacuna.engine.plan.Inference;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.plan.PlanBuilder;
import dev.lacuna.engine.plan.Scenario;
import dev.lacuna.engine.plan.Strategy;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.simulate.AfterEvent;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;

/** The ways in which each trial is analysed. Each is judged against the truth that its strategy assumes. */
enum TriedPlan {
    MAR_RUBIN("MAR, Rubin's rules", AfterEvent.Trajectory.MAR),
    J2R_JACKKNIFE("J2R, jackknife", AfterEvent.Trajectory.J2R),
    J2R_RUBIN("J2R, Rubin's rules", AfterEvent.Trajectory.J2R);

    static final int IMPUTATIONS = 100;

    final String title;
    final AfterEvent.Trajectory trajectory;

    TriedPlan(String title, AfterEvent.Trajectory trajectory) {
        this.title = title;
        this.trajectory = trajectory;
    }

    /** The difference at the last visit, unless the product gave none. */
    Optional<Estimate> of(Trial trial, long seed) {
        PlanBuilder plan = Plan.builder()
                .covariates(List.of(TrialDesign.COVARIATE))
                .scenario(Scenario.of(title, this == MAR_RUBIN ? Strategy.MAR : Strategy.J2R));
        if (this == J2R_JACKKNIFE) {
            plan.method(Inference.Method.CONDITIONAL_MEAN);
        } else {
            plan.seed(seed)
                    .imputations(IMPUTATIONS)
                    .set(Bayes.CHAINS, 1)
                    .set(Bayes.THIN, 5)
                    .set(Bayes.ITERATIONS, 5L * IMPUTATIONS);
        }
        try {
            return LocalRun.inThisThread(Study.of(plan.build(), trial)).estimates().stream()
                    .filter(row -> row.kind() == Estimate.Kind.DIFFERENCE)
                    .reduce((earlier, later) -> later);
        } catch (RefusedException | FitException e) {
            return Optional.empty();
        }
    }
}
