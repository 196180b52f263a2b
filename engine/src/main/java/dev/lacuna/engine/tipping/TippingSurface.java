package dev.lacuna.engine.tipping;

import dev.lacuna.engine.pool.Moments;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.Spread;
import java.util.List;

/** One difference, less its null value, as a function of a further delta in each of its two arms, on one set of imputations. */
interface TippingSurface {

    /** The draws are dealt into this many groups, whose jackknife gives a tipping point's Monte Carlo error. */
    int GROUPS = 50;

    /** Stands for the group to leave out where all are wanted. */
    int NO_GROUP = -1;

    Pooled at(double delta, double versusDelta);

    /** The same with no delta in the other arm, leaving out each group of draws in turn. */
    List<Pooled> leavingOutGroups(double delta);

    /** The moments of all groups but one. */
    static Spread without(Moments[] groups, int leftOut) {
        var total = new Moments();
        for (int group = 0; group < groups.length; group++) {
            if (group != leftOut) {
                total.add(groups[group]);
            }
        }
        return total.spread();
    }
}
