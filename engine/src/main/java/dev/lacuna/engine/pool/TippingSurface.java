package dev.lacuna.engine.pool;

import java.util.List;

/** One difference as a function of a further delta in each of its two arms, on one set of imputations. */
public interface TippingSurface {

    /** The draws are dealt into this many groups, whose jackknife gives a tipping point's Monte Carlo error. */
    int GROUPS = 50;

    Spread at(double delta, double versusDelta);

    /** The same with no delta in the other arm, leaving out each group of draws in turn. */
    List<Spread> leavingOutGroups(double delta);

    /** The moments of all groups but one; of all, for -1. */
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
