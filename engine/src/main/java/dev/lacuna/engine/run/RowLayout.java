package dev.lacuna.engine.run;

/**
 * What imputation makes of a draw: the analysis's pairs under each rule in turn, then each tipping target's share.
 *
 * @param pairs how many the analysis has
 * @param targetSizes how many numbers each target's share has
 */
record RowLayout(int rules, int pairs, int[] targetSizes) {
    int startOfRule(int rule) {
        return 2 * rule * pairs;
    }

    int startOfTarget(int target) {
        int at = startOfRule(rules);
        for (int t = 0; t < target; t++) {
            at += targetSizes[t];
        }
        return at;
    }

    int size() {
        return startOfTarget(targetSizes.length);
    }
}
