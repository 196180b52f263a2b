package dev.lacuna.engine.tipping;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * The root nearest to 0 of a function that need not be monotone: a response may be a band, and a large delta also
 * inflates the variance. It walks outwards on both sides, and looks into each dip that it steps over.
 */
final class NearestCrossing {
    private static final double FIRST_STEP = 0.25;
    private static final double GROWTH = 1.5;

    /** There is no root if there is none within this. */
    private static final double REACH = 1000;

    private static final double DIP_TOLERANCE = 1e-3;
    private static final int MOST_EVALUATIONS = 1000;

    private NearestCrossing() {}

    /** Where f changes between below 0 and not below 0; NaN if it never does. */
    static double of(DoubleUnaryOperator f, double tolerance) {
        double atZero = f.applyAsDouble(0);
        var up = new Walk(f, atZero, tolerance);
        var down = new Walk(x -> f.applyAsDouble(-x), atZero, tolerance);
        for (double far = FIRST_STEP; far < REACH; far *= GROWTH) {
            double above = up.stepTo(far);
            double below = down.stepTo(far);
            if (Math.min(above, below) < Double.POSITIVE_INFINITY) {
                return above <= below ? above : -below;
            }
        }
        return Double.NaN;
    }

    /** One side's last two points. */
    private static final class Walk {
        private final DoubleUnaryOperator f;
        private final double tolerance;
        private final boolean startsBelow;
        private double before;
        private double near;
        private double atBefore;
        private double atNear;

        Walk(DoubleUnaryOperator f, double atZero, double tolerance) {
            this.f = f;
            this.tolerance = tolerance;
            startsBelow = atZero < 0;
            atNear = atZero;
            atBefore = atZero;
        }

        /** The root that this step passes, or infinity. */
        double stepTo(double far) {
            double atFar = f.applyAsDouble(far);
            if (hasCrossed(atFar)) {
                return root(near, far);
            }
            if (Math.abs(atNear) < Math.abs(atBefore) && Math.abs(atNear) < Math.abs(atFar)) {
                UnivariatePointValuePair deepest = new BrentOptimizer(DIP_TOLERANCE, DIP_TOLERANCE)
                        .optimize(
                                new MaxEval(MOST_EVALUATIONS),
                                new UnivariateObjectiveFunction(f::applyAsDouble),
                                startsBelow ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                                new SearchInterval(before, far, near));
                if (hasCrossed(deepest.getValue())) {
                    return root(before, deepest.getPoint());
                }
            }
            before = near;
            atBefore = atNear;
            near = far;
            atNear = atFar;
            return Double.POSITIVE_INFINITY;
        }

        private boolean hasCrossed(double value) {
            return (value < 0) != startsBelow;
        }

        private double root(double from, double to) {
            return new BrentSolver(tolerance, tolerance, 0).solve(MOST_EVALUATIONS, f::applyAsDouble, from, to);
        }
    }
}
