package dev.lacuna.engine.random;

import org.apache.commons.math3.util.FastMath;

/** The generalised inverse Gaussian, with density proportional to x^(l - 1) exp(-(a x + b / x) / 2). */
public final class Gig {
    private Gig() {}

    /**
     * With x0 the mode of log x, t = log(x / x0) has a concave log density F with F(0) = 0. The envelope is 0 within
     * one curvature radius of the mode, and F's tangents beyond. NaN unless a and b are positive and finite.
     *
     * <pre>
     * F(t) = l t - up (exp(t) - 1) - down (exp(-t) - 1),    up = a x0 / 2,    down = b / (2 x0)
     * -F''(0) = sqrt(l^2 + a b), the curvature
     * </pre>
     */
    public static double sample(double l, double a, double b, Rng rng) {
        double curvature = Math.sqrt(l * l + a * b);
        double mode = l > 0 ? (l + curvature) / a : b / (curvature - l);
        double up = a * mode / 2;
        double down = b / mode / 2;
        double edge = Math.min(1 / Math.sqrt(curvature), 1 - FastMath.log(Math.min(1, curvature)));
        double rightRate = -slope(l, up, down, edge);
        double leftRate = slope(l, up, down, -edge);
        double rightHeight = logDensity(l, up, down, edge);
        double leftHeight = logDensity(l, up, down, -edge);
        double rightArea = FastMath.exp(rightHeight) / rightRate;
        double leftArea = FastMath.exp(leftHeight) / leftRate;
        double area = leftArea + 2 * edge + rightArea;
        if (!(area > 0 && area < Double.POSITIVE_INFINITY)) {
            return Double.NaN;
        }
        while (true) {
            // Uniform over the envelope's area, measured so that its flat part is from -edge to edge.
            double u = area * rng.uniform() - leftArea - edge;
            double t = u;
            double logEnvelope = 0;
            if (Math.abs(u) > edge) {
                double fall = rng.exponential();
                logEnvelope = (u > 0 ? rightHeight : leftHeight) - fall;
                t = u > 0 ? edge + fall / rightRate : -edge - fall / leftRate;
            }
            if (logEnvelope - rng.exponential() < logDensity(l, up, down, t)) {
                return mode * FastMath.exp(t);
            }
        }
    }

    /** F(t). */
    private static double logDensity(double l, double up, double down, double t) {
        double x = FastMath.exp(t);
        return l * t - up * (x - 1) - down * (1 / x - 1);
    }

    /** F'(t). */
    private static double slope(double l, double up, double down, double t) {
        double x = FastMath.exp(t);
        return l - up * x + down / x;
    }
}
