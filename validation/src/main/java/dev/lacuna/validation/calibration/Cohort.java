package dev.lacuna.validation.calibration;

import dev.lacuna.engine.outcome.Measured;
import dev.lacuna.engine.trial.Arms;
import dev.lacuna.engine.trial.Covariate;
import dev.lacuna.engine.trial.Trial;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Subjects in two arms, with one covariate. Visits are named 1, 2 and so on.
 *
 * @param x the covariate, by visit and subject
 */
record Cohort(double[][] x, boolean timeVarying) {
    static final int SUBJECTS = 24;
    static final String COVARIATE = "X";
    static final List<String> TERMS = List.of("(Intercept)", COVARIATE, "ARM=B");
    static final double GAP_CHANCE = 0.1;

    /** The covariate is off centre, so that a slip between raw and centred columns would show. */
    static Cohort draw(int visits, boolean timeVarying, Dice dice) {
        var x = new double[visits][SUBJECTS];
        for (int j = 0; j < visits; j++) {
            int visit = j;
            Arrays.setAll(x[j], i -> visit > 0 && !timeVarying ? x[0][i] : 0.5 + dice.normal());
        }
        return new Cohort(x, timeVarying);
    }

    /** The value of one of the {@link #TERMS}. */
    double term(int subject, int visit, int term) {
        return term == 0 ? 1 : term == 1 ? x[visit][subject] : subject % 2;
    }

    /** Leaves gaps at random. After each visit attended, those with a higher outcome are likelier to drop out. */
    Trial withMissingAtRandom(double[][] complete, double typical, Dice dice) {
        var seen = new double[SUBJECTS][x.length];
        for (int i = 0; i < SUBJECTS; i++) {
            Arrays.fill(seen[i], Double.NaN);
            for (int j = 0; j < x.length; j++) {
                if (dice.uniform() >= GAP_CHANCE) {
                    seen[i][j] = complete[i][j];
                    if (dice.withLogOdds(complete[i][j] > typical ? -1 : -2.5)) {
                        break;
                    }
                }
            }
        }
        return trial(seen);
    }

    Trial trial(double[][] seen) {
        List<Covariate> byVisit = Arrays.stream(x)
                .<Covariate>map(values -> new Covariate.Numeric(COVARIATE, values))
                .toList();
        int[] arms = IntStream.range(0, SUBJECTS).map(i -> i % 2).toArray();
        return new Trial(
                IntStream.range(0, SUBJECTS).mapToObj(i -> "S" + (100 + i)).toList(),
                IntStream.rangeClosed(1, x.length).mapToObj(Integer::toString).toList(),
                new Arms("ARM", List.of("A", "B"), arms, new int[2]),
                new Measured("Y", seen),
                List.of(timeVarying ? new Covariate.Varying(COVARIATE, byVisit) : byVisit.get(0)));
    }
}
