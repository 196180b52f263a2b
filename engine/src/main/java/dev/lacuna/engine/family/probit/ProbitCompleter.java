package dev.lacuna.engine.family.probit;

import dev.lacuna.engine.impute.Completer;
import dev.lacuna.engine.impute.Course;
import dev.lacuna.engine.impute.Courses;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.impute.PointEstimate;
import dev.lacuna.engine.impute.Rule;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.outcome.OutcomeGrid;
import dev.lacuna.engine.random.Rng;
import dev.lacuna.engine.trial.Arms;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Completes the data on the latent scale, from a draw's parameters and the latent values of observed outcomes. */
final class ProbitCompleter implements Completer {
    private final Probit model;

    private final ProbitState state;
    private final int[] carried;
    private final MissingCells missing;
    private final Courses courses;
    /** By subject; null unless they were seen after their event. */
    private final @Nullable LatentsAfterEvent[] afterEvents;

    /** @param observed all that was observed, which can be more than the model was fitted to */
    ProbitCompleter(
            Probit model,
            OutcomeGrid observed,
            MissingCells missing,
            List<Rule> rules,
            PointEstimate estimate,
            Edition edition) {
        this.model = model;

        state = model.emptyState();
        carried = model.trial().grid().incomplete();
        this.missing = missing;
        afterEvents = new LatentsAfterEvent[model.trial().subjectCount()];
        courses = new Courses(missing, rules, subject -> {
            var course = new Course(observed, subject, state.root(), state.root(), estimate);
            if (course.hasMoreThan(model.trial().outcome())) {
                afterEvents[subject] = new LatentsAfterEvent(course, observed.values()[subject], state, edition);
                course.afterEvent = afterEvents[subject];
            }
            return course;
        });
    }

    @Override
    public void load(double[] draws, int at, @Nullable Rng stream) {
        Rng rng = Objects.requireNonNull(stream);
        state.read(draws, at);
        Arms arms = model.trial().arms();

        int p = model.visits();
        for (Course course : courses.all()) {
            state.normal.setMeans(course, model.design(), arms, null);
            course.drawNoise(rng);
            int row = Arrays.binarySearch(carried, course.subject);
            System.arraycopy(draws, at + state.size() + row * p, course.values, 0, p);
            LatentsAfterEvent afterEvent = afterEvents[course.subject];
            if (afterEvent != null) {
                afterEvent.reseed(rng);
            }
        }
        courses.imputeMar();
    }

    @Override
    public void complete(int rule, double[] cells) {
        double[] latent = courses.complete(rule);
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = LatentDelta.category(latent[cell], state.cutpoints[missing.visit(cell)], 0);
        }
    }

    @Override
    public double[] deltas() {
        return courses.deltas();
    }

    /** As {@link LatentDelta} reads it. */
    @Override
    public void save(int visit, double[] into, int at) {
        double[] cutpoints = state.cutpoints[visit];
        System.arraycopy(cutpoints, 0, into, courses.save(visit, into, at), cutpoints.length);
    }
}
