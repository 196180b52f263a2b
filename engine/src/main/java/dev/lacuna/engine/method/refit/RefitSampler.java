package dev.lacuna.engine.method.refit;

import dev.lacuna.engine.family.Cursor;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Refits;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.method.Part;
import dev.lacuna.engine.method.RefitDraw;
import dev.lacuna.engine.method.Resamples;
import dev.lacuna.engine.method.Sampler;
import dev.lacuna.engine.results.Warning;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Draws that are fits to resamples: see {@link RefitDraw}. A part's summary ends with its counts of draws and of
 * replaced samples, and the first part's starts with that of the whole trial's fit.
 */
public final class RefitSampler implements Sampler {
    private static final int MOST_ATTEMPTS = 20;
    private static final int COUNTS = 2;

    /** Replacing more of the bootstrap samples than this share would bias the rest. */
    private static final double MOST_REPLACED = 0.05;

    private final Refits model;
    private final Resamples resamples;
    private final Predicate<int[]> canAnalyse;

    /** @param canAnalyse false for a sample that must be replaced, even though the model can be fitted to it */
    public RefitSampler(Refits model, Resamples resamples, Predicate<int[]> canAnalyse) {
        this.model = model;
        this.resamples = resamples;
        this.canAnalyse = canAnalyse;
    }

    @Override
    public int drawSize() {
        return RefitDraw.size(model.drawSize());
    }

    @Override
    public int summarySize(Part part) {
        return (part.number() == 0 ? model.summarySize() : 0) + COUNTS;
    }

    @Override
    public long sweeps(Part part) {
        return model.sweeps() * (part.draws() + 1L);
    }

    @Override
    public Completion completion() {
        return model.completion();
    }

    @Override
    public double[] sample(Part part, Consumer<double[]> draws, BooleanSupplier cancelled) {
        var summary = new Cursor(new double[summarySize(part)]);
        if (part.number() == 0) {
            Arrays.stream(model.summarise()).forEach(summary::put);
        }
        return summary.put(part.draws())
                .put(part.draws() == 0 ? 0 : refit(part, draws, cancelled))
                .values();
    }

    /** Returns how many samples were replaced. */
    private int refit(Part part, Consumer<double[]> draws, BooleanSupplier cancelled) {
        Refits.Refitter refitter = model.refitter();
        var draw = new double[drawSize()];
        int replaced = 0;
        for (int index = part.firstDraw(); index < part.firstDraw() + part.draws(); index++) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            int attempt = fitSample(refitter, index);
            replaced += attempt;
            refitter.write(draw);
            RefitDraw.setAttempt(draw, attempt);
            draws.accept(draw);
        }
        return replaced;
    }

    /** Returns the attempt that succeeded. */
    private int fitSample(Refits.Refitter refitter, int index) {
        for (int attempt = 0; ; attempt++) {
            int[] members = resamples.members(index, attempt);
            boolean isLast = attempt == MOST_ATTEMPTS || !resamples.canReplace();
            Optional<String> failure = refitter.fit(members);
            // At the last attempt, the analysis itself says what it lacks.
            if (failure.isEmpty() && (isLast || canAnalyse.test(members))) {
                return attempt;
            }
            if (isLast) {
                throw new FitException(
                        resamples.describe(index) + " the model cannot be fitted: " + failure.orElseThrow() + ".");
            }
        }
    }

    @Override
    public Findings findings(List<double[]> summaries) {
        long draws = 0;
        long replaced = 0;
        for (double[] summary : summaries) {
            var counts = new Cursor(Arrays.copyOfRange(summary, summary.length - COUNTS, summary.length));
            draws += (long) counts.next();
            replaced += (long) counts.next();
        }
        String message = "The model could not be fitted to " + replaced + " of " + (draws + replaced)
                + " bootstrap samples, because a level was absent or the covariance was singular.";
        if (replaced > 1 + MOST_REPLACED * draws) {
            throw new FitException(
                    message
                            + " Merge rare levels, or use a simpler model.covariance. If the subjects are few, the analysis may need more"
                            + " different ones than a sample has: give it fewer visits or covariates, or use inference.method: bayes.");
        }
        return model.findings(
                summaries.get(0),
                replaced == 0
                        ? List.of()
                        : List.of(new Warning(Warning.Code.MODEL, message + " Fresh samples took their place.")));
    }
}
