package dev.lacuna.engine.family.growth;

import dev.lacuna.engine.family.ChainSampler;
import dev.lacuna.engine.family.Label;
import dev.lacuna.engine.family.Model;
import dev.lacuna.engine.family.Posterior;
import dev.lacuna.engine.family.Sampler;
import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.Courses;
import dev.lacuna.engine.impute.Imputer;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.linalg.Matrices;
import dev.lacuna.engine.mcmc.Chain;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.plan.Covariance;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.engine.random.Rng;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The latent growth family's model of one trial. */
final class GrowthModel implements Model, Posterior {
    private final LatentGrowth model;
    private final Sampler sampler;

    GrowthModel(LatentGrowth model, Plan plan) {
        this.model = model;
        sampler = new ChainSampler(this, plan);
    }

    @Override
    public Sampler sampler() {
        return sampler;
    }

    @Override
    public List<Label> labels() {
        return GrowthChain.labels(model);
    }

    @Override
    public int drawSize() {
        return 2 * (model.visits() + model.trial().grid().incomplete().length);
    }

    @Override
    public Chain chain(Rng rng) {
        return new GrowthChain(model, rng);
    }

    @Override
    public @Nullable Covariance covariance() {
        return null;
    }

    /** Given their factors, a subject's outcomes are independent. The factors carry the informative dropout. */
    @Override
    public Completer completer(OutcomeGrid observed, MissingCells missing, List<Rule> rules) {
        int p = model.visits();
        double[][] root = Matrices.triangle(p);
        var imputer = new Imputer(model.trial(), () -> new boolean[0][]);
        var courses = new Courses(missing, rules, imputer, subject -> new Course(observed, subject, root, root));
        return new Completer() {
            @Override
            public void load(double[] draws, int start, @Nullable Rng rng) {
                for (int t = 0; t < p; t++) {
                    root[t][t] = 1 / Math.sqrt(draws[start + p + t]);
                }
                int at = start + 2 * p;
                for (Course course : courses.all()) {
                    for (int t = 0; t < p; t++) {
                        course.own[t] = draws[at] + draws[start + t] * draws[at + 1];
                    }
                    course.drawNoise(Objects.requireNonNull(rng));
                    at += 2;
                }
                courses.imputeMar();
            }

            @Override
            public Courses courses() {
                return courses;
            }
        };
    }
}
