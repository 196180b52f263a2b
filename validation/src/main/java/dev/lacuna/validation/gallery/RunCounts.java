package dev.lacuna.validation.gallery;

/**
 * What came of some replicates. A run errs if its test rejects a true null, or its interval misses the truth.
 *
 * @param failed how many were refused or could not be fitted
 * @param all the rest
 * @param unwarned those of the rest that gave no warning about the trial's trouble
 */
record RunCounts(int failed, Runs all, Runs unwarned) {
    static final RunCounts NONE = new RunCounts(0, Runs.NONE, Runs.NONE);
    static final RunCounts NO_RESULT = new RunCounts(1, Runs.NONE, Runs.NONE);

    /** Some runs, and how many of them erred. */
    record Runs(int count, int errors) {
        static final Runs NONE = new Runs(0, 0);

        Runs plus(Runs other) {
            return new Runs(count + other.count, errors + other.errors);
        }

        /** NaN if there is no run. */
        double share(int some) {
            return (double) some / count;
        }
    }

    static RunCounts ofOne(boolean errs, boolean warns) {
        var run = new Runs(1, errs ? 1 : 0);
        return new RunCounts(0, run, warns ? Runs.NONE : run);
    }

    RunCounts plus(RunCounts other) {
        return new RunCounts(failed + other.failed, all.plus(other.all), unwarned.plus(other.unwarned));
    }

    int warned() {
        return all.count - unwarned.count;
    }
}
