package dev.lacuna.engine.impute;

import dev.lacuna.engine.linalg.Matrices;

/**
 * The mean of a subject's whole course under a strategy, where there is one covariance. What is known before the event
 * arose in their own arm, and a strategy says only how the rest follows from that. With K those visits, r the rest, and
 * m the strategy's mean:
 *
 * <pre>
 * mean_K = own_K          mean_r = m_r + Sigma_rK inverse(Sigma_KK) (own_K - m_K)
 * </pre>
 *
 * That is m itself, unless the strategy also changes the mean before the event, as CR does.
 */
public final class JointMean {
    private final ConditionalNormal conditional;
    /** Work space, by visit. */
    private final double[] offsets;

    private final boolean[] follows;
    private final double[] noNoise;

    public JointMean(int visits) {
        conditional = new ConditionalNormal(visits);
        offsets = new double[visits];
        follows = new boolean[visits];
        noNoise = new double[visits];
    }

    /** @param from the gaps before it are known */
    public void write(Course course, Assumption assumption, int event, int from, double[] mean) {
        assumption.mean(course, event, mean);
        for (int j = 0; j < mean.length; j++) {
            follows[j] = j >= event || (j >= from && course.missing[j]);
            offsets[j] = course.own[j] - mean[j];
        }
        conditional.fill(offsets, follows, 0, mean.length, course.ownRoot(), noNoise);
        Matrices.addScaled(mean, 1, offsets, mean.length);
    }
}
