package dev.lacuna.engine.method.refit;

import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.family.Cursor;
import dev.lacuna.engine.family.Findings;
import dev.lacuna.engine.family.Refits;
import dev.lacuna.engine.family.RefittedModel;
import dev.lacuna.engine.impute.Completion;
import dev.lacuna.engine.input.FitException;
import dev.lacuna.engine.key.Edition;
import dev.lacuna.engine.method.Part;
import dev.lacuna.engine.method.RefitDraw;
import dev.lacuna.engine.method.Resamples;
import dev.lacuna.engine.method.Sampler;
import dev.lacuna.engine.results.Warning;
import dev.lacuna.engine.trial.Trial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Draws that are fits to resamples: see {@link RefitDraw}. A part's summary ends with its {@link Tally}, and the first
 * part's starts with that of the whole trial's fit.
 */
public final class RefitSampler implements Sampler {
    private static final int MOST_ATTEMPTS = 20;

    /** Replacing more of the bootstrap samples than this share would bias the rest. */
    private static final double MOST_REPLACED = 0.05;

    /** Of the subjects, and so roughly of a variance: see {@link ToppedUp.Sample#held}. */
    private static final double MOST_HELD = 0.05;

    private static final String REMEDY =
            "Resamples need more subjects than the trial does: use a simpler model.covariance, fewer visits or covariates, or inference.method: bayes.";
    private static final String SMALL_LEVELS =
            "Resamples often lack a level of a covariate, and get one of its subjects back. Such levels hold many of the subjects or of the missing outcomes, so standard errors can be too small or too large. Merge small levels, or use inference.method: bayes.";

    private final Refits model;
    private final int subjects;
    private final ToppedUp resamples;
    private final Optional<Analysis> analysis;

    /** Not in a run of the first edition, which replaces every sample that lacks a level. */
    private final boolean topsUp;

    /** What became of the samples. The first edition has only the first two numbers. */
    private static final class Tally {
        long draws;
        long replaced;
        double held;
    }

    /** @param analysis present if each sample is analysed too, so that fitting the model to it is not enough */
    public RefitSampler(
            RefittedModel model,
            Trial fitted,
            Resamples resamples,
            Optional<Analysis> analysis,
            long seed,
            Edition edition) {
        this.model = model.refits(fitted);
        this.analysis = analysis;
        subjects = fitted.subjectCount();
        topsUp = edition != Edition.FIRST;
        var regressions = new ArrayList<>(List.of(FittedRows.ofModel(this.model.design(), fitted)));
        analysis.flatMap(Analysis::design).map(FittedRows::ofAnalysis).ifPresent(regressions::add);
        this.resamples = new ToppedUp(resamples, fitted, regressions, seed);
    }

    @Override
    public int drawSize() {
        return RefitDraw.size(model.drawSize());
    }

    @Override
    public int summarySize(Part part) {
        return (part.number() == 0 ? model.summarySize() : 0) + tallySize();
    }

    private int tallySize() {
        return topsUp ? 3 : 2;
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
    public Optional<Resamples> resamples() {
        return Optional.of(resamples);
    }

    @Override
    public double[] sample(Part part, Consumer<double[]> draws, BooleanSupplier cancelled) {
        var summary = new Cursor(new double[summarySize(part)]);
        if (part.number() == 0) {
            Arrays.stream(model.summarise()).forEach(summary::put);
        }
        Tally tally = part.draws() == 0 ? new Tally() : refit(part, draws, cancelled);
        summary.put((double) tally.draws).put((double) tally.replaced);
        return (topsUp ? summary.put(tally.held) : summary).values();
    }

    private Tally refit(Part part, Consumer<double[]> draws, BooleanSupplier cancelled) {
        Refits.Refitter refitter = model.refitter();
        var draw = new double[drawSize()];
        var tally = new Tally();
        for (int index = part.firstDraw(); index < part.firstDraw() + part.draws(); index++) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            int attempt = fitSample(refitter, index, tally);
            refitter.write(draw);
            RefitDraw.setAttempt(draw, attempt);
            draws.accept(draw);
            tally.draws++;
        }
        return tally;
    }

    /** Returns the attempt that succeeded. */
    private int fitSample(Refits.Refitter refitter, int index, Tally tally) {
        for (int attempt = 0; ; attempt++) {
            int[] members = resamples.members(index, attempt);
            Optional<String> failure = refitter.fit(members);
            if (failure.isEmpty() && canAnalyse(members)) {
                return attempt;
            }
            Optional<ToppedUp.Sample> fuller = topsUp ? resamples.topUp(index, attempt) : Optional.empty();
            if (fuller.isPresent()) {
                members = fuller.get().members();
                failure = refitter.fit(members);
            }
            boolean isLast = attempt == MOST_ATTEMPTS || !resamples.canReplace();
            // At the last attempt, the analysis itself says what it lacks.
            if (failure.isEmpty() && (isLast || canAnalyse(members))) {
                tally.held += fuller.map(ToppedUp.Sample::held).orElse(0.0);
                return fuller.isPresent() ? ToppedUp.mark(attempt) : attempt;
            }
            if (isLast) {
                throw new FitException(resamples.describe(index) + ", " + failure.orElseThrow() + ". " + REMEDY);
            }
            tally.replaced++;
        }
    }

    private boolean canAnalyse(int[] members) {
        return analysis.isEmpty() || analysis.get().canAnalyse(members);
    }

    @Override
    public Findings findings(List<double[]> summaries) {
        var tally = new Tally();
        for (double[] summary : summaries) {
            var counts = new Cursor(Arrays.copyOfRange(summary, summary.length - tallySize(), summary.length));
            tally.draws += (long) counts.next();
            tally.replaced += (long) counts.next();
            tally.held += topsUp ? counts.next() : 0;
        }
        var warnings = new ArrayList<Warning>();
        String message = tally.replaced + " of " + (tally.draws + tally.replaced)
                + " bootstrap samples could not be used, because " + (topsUp ? "an arm" : "a level")
                + " had too few outcomes or the covariance was singular.";
        if (tally.replaced > 1 + MOST_REPLACED * (double) tally.draws) {
            throw new FitException(message + " " + REMEDY);
        }
        if (tally.replaced > 0) {
            warnings.add(new Warning(Warning.Code.MODEL, message + " Fresh samples took their place."));
        }
        // A bootstrap's variance is a mean over its samples, and the jackknife's a sum.
        if (tally.held / (double) (resamples.canReplace() ? tally.draws : 1) > MOST_HELD * subjects) {
            warnings.add(new Warning(Warning.Code.MODEL, SMALL_LEVELS));
        }
        return model.findings(summaries.get(0), warnings);
    }
}
