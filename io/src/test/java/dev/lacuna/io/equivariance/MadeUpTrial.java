package dev.lacuna.io.equivariance;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntBinaryOperator;

/** The tables of one trial of three arms, with whole-number scores, dropout and gaps, in any recording. */
final class MadeUpTrial {
    private static final int SUBJECTS = 60;
    private static final int VISITS = 3;

    /** By subject and visit; NaN where missing. */
    private final double[][] scores = new double[SUBJECTS][VISITS];

    private final int[] baselines = new int[SUBJECTS];

    /** The first visit that each subject's event affects; {@link #VISITS} if there is none. */
    private final int[] events = new int[SUBJECTS];

    MadeUpTrial() {
        var random = new Random(7);
        for (int i = 0; i < SUBJECTS; i++) {
            baselines[i] = 15 + random.nextInt(11);
            events[i] = random.nextDouble() < 0.35 ? 1 + random.nextInt(2) : VISITS;
            boolean isFollowedUp = random.nextDouble() < 0.2;
            double own = 2 * random.nextGaussian();
            for (int j = 0; j < VISITS; j++) {
                double mean = 4 + 0.5 * baselines[i] - 0.5 * j - 0.5 * (i % 3) * (j + 1);
                boolean isMissing = (j >= events[i] && !isFollowedUp) || (j == 1 && random.nextDouble() < 0.08);
                scores[i][j] = isMissing ? Double.NaN : Math.rint(mean + own + 2.5 * random.nextGaussian());
            }
        }
    }

    /** @param grade what is recorded of a score: itself, or its category */
    String parallel(Recording recording, DoubleUnaryOperator grade) {
        return rows(recording, grade, (subject, visit) -> subject % 3);
    }

    /** The visits are the periods of a Latin square. */
    String crossover(Recording recording) {
        return rows(recording, score -> score, (subject, period) -> (subject + period) % 3);
    }

    String events() {
        var csv = new StringBuilder("ID,VISIT\n");
        for (int i = 0; i < SUBJECTS; i++) {
            csv.append(events[i] < VISITS ? i + "," + (events[i] + 1) + "\n" : "");
        }
        return csv.toString();
    }

    private String rows(Recording recording, DoubleUnaryOperator grade, IntBinaryOperator arm) {
        var csv = new StringBuilder("ID,VISIT,ARM,BASE,REF,Y\n");
        for (int i = 0; i < SUBJECTS; i++) {
            for (int j = 0; j < VISITS; j++) {
                String y = Double.isNaN(scores[i][j]) ? "" : recording.of(grade.applyAsDouble(scores[i][j]));
                csv.append(i + "," + (j + 1) + "," + recording.arms().get(arm.applyAsInt(i, j)) + "," + baselines[i]
                        + ",20," + y + "\n");
            }
        }
        return csv.toString();
    }
}
