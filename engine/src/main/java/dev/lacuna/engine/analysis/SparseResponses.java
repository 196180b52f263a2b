package dev.lacuna.engine.analysis;

import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.plan.Significance;
import dev.lacuna.engine.pool.Pooled;
import dev.lacuna.engine.pool.ScoreInterval;
import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.text.Prose;
import dev.lacuna.engine.trial.Trial;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Gives score intervals where an arm has too few responders, or non-responders, for Wald's. The observed counts
 * decide, so that no imputed responder changes the kind of interval.
 */
public final class SparseResponses {
    private static final int FEWEST_FOR_WALD = 5;

    private final List<String> visits;
    private final List<Quantity> quantities;
    private final int[] sizes;

    /** By visit and arm. */
    private final int[][] seen;

    private final int[][] responded;

    /** @param quantities of an analysis of each visit, which has each arm's proportion as its mean */
    public SparseResponses(Trial trial, Responders responders, List<Quantity> quantities) {
        this.quantities = quantities;
        visits = trial.visits();
        sizes = new int[trial.arms().count()];
        seen = new int[visits.size()][sizes.length];
        responded = new int[visits.size()][sizes.length];
        for (int i = 0; i < trial.subjectCount(); i++) {
            int arm = trial.arms().ofSubject()[i];
            sizes[arm]++;
            for (int j = 0; j < visits.size(); j++) {
                seen[j][arm] += trial.outcome().isObserved(i, j) ? 1 : 0;
                responded[j][arm] += responders.observedToRespond(i, j) ? 1 : 0;
            }
        }
    }

    private int rarerCount(int visit, int arm) {
        return Math.min(responded[visit][arm], seen[visit][arm] - responded[visit][arm]);
    }

    /** Empty where Wald's interval serves. */
    public Optional<Pooled.Interval> interval(Quantity quantity, PooledRow row, Significance significance) {
        Contrast contrast = quantity.contrast();
        int visit = visits.indexOf(quantity.visit());
        if (!isSparse(contrast, visit)) {
            return Optional.empty();
        }
        ScoreInterval.Share arm = share(row, visit, contrast.arm());
        return Optional.of(
                contrast.isOfOneArm()
                        ? ScoreInterval.ofProportion(row.of(quantity), arm, significance)
                        : ScoreInterval.ofDifference(
                                row.of(quantity), arm, share(row, visit, contrast.versus()), significance));
    }

    /** Of a comparison. */
    public Pooled tested(Quantity quantity, PooledRow row, Significance significance) {
        Contrast contrast = quantity.contrast();
        int visit = visits.indexOf(quantity.visit());
        return isSparse(contrast, visit)
                ? ScoreInterval.statistic(
                        row.of(quantity),
                        share(row, visit, contrast.arm()),
                        share(row, visit, contrast.versus()),
                        significance)
                : row.of(quantity).from(significance.nullDifference());
    }

    private boolean isSparse(Contrast contrast, int visit) {
        return !contrast.kind().isLogarithm()
                && Math.min(rarerCount(visit, contrast.arm()), rarerCount(visit, contrast.versus())) < FEWEST_FOR_WALD;
    }

    /** Where all who were seen did alike, imputations that agree with them add no evidence. */
    private ScoreInterval.Share share(PooledRow row, int visit, int arm) {
        var mean = new Contrast(Estimate.Kind.MEAN, arm, arm);
        Quantity proportion = quantities.stream()
                .filter(quantity -> quantity.visit().equals(visits.get(visit))
                        && quantity.contrast().equals(mean))
                .findFirst()
                .orElseThrow();
        return ScoreInterval.Share.of(
                row.of(proportion), rarerCount(visit, arm) == 0 ? Math.max(1, seen[visit][arm]) : sizes[arm]);
    }

    public List<Warning> warnings() {
        List<String> sparse = IntStream.range(0, visits.size())
                .filter(j -> IntStream.range(0, sizes.length).anyMatch(arm -> rarerCount(j, arm) < FEWEST_FOR_WALD))
                .mapToObj(visits::get)
                .toList();
        if (sparse.isEmpty()) {
            return List.of();
        }
        return List.of(
                new Warning(
                        Warning.Code.MODEL,
                        (sparse.size() == 1 ? "At visit " : "At visits ") + Prose.list(sparse)
                                + " an arm has fewer than "
                                + FEWEST_FOR_WALD
                                + " observed responders, or non-responders, so its standard errors are too small to trust. Its proportion and differences"
                                + " there have Wilson's and Newcombe's score intervals, and a difference's p-value follows its interval."));
    }
}
