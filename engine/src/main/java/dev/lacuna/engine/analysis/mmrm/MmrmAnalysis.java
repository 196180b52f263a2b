package dev.lacuna.engine.analysis.mmrm;

import dev.lacuna.engine.analysis.Adjustment;
import dev.lacuna.engine.analysis.Analysis;
import dev.lacuna.engine.analysis.Estimator;
import dev.lacuna.engine.analysis.Quantity;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.design.Design;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.plan.Weighting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * An MMRM with common covariates. Its row has a pair for each visit and contrast, and then a pair for each one's
 * Satterthwaite df, which differ between completed data sets.
 */
record MmrmAnalysis(Adjustment adjustment, Weighting weighting, String describe) implements Analysis {
    private List<Contrast> contrasts() {
        return Contrast.differencesAndMeans(adjustment.trial().arms());
    }

    /** The residuals of p visits have full rank only with p more subjects than terms. */
    int fewestSubjects() {
        return adjustment.design().width() + adjustment.trial().visitCount();
    }

    @Override
    public List<Quantity> quantities() {
        List<String> visits = adjustment.trial().visits();
        List<Integer> everyVisit = IntStream.range(0, visits.size()).boxed().toList();
        List<Contrast> contrasts = contrasts();
        int count = visits.size() * contrasts.size();
        var quantities = new ArrayList<Quantity>();
        for (String visit : visits) {
            for (Contrast contrast : contrasts) {
                int pair = quantities.size();
                quantities.add(new Quantity(pair, visit, contrast, new Quantity.Df.Averaged(count + pair), everyVisit));
            }
        }
        return quantities;
    }

    @Override
    public int pairs() {
        return 2 * adjustment.trial().visitCount() * contrasts().size();
    }

    /** The estimates depend on the outcomes through the estimated covariance too. */
    @Override
    public Linearity linearity() {
        return Linearity.SMOOTH;
    }

    @Override
    public String variant() {
        return " with " + Mmrm.COMMON_COVARIATES.path();
    }

    @Override
    public boolean poolsVariances() {
        return true;
    }

    @Override
    public boolean touchesEveryone() {
        return true;
    }

    @Override
    public Estimator estimator(MissingCells sample) {
        return new MmrmEstimator(adjustment.trial().grid(), adjustment.design(), sample, contrasts(), weighting);
    }

    @Override
    public Optional<Design> design() {
        return Optional.of(adjustment.design());
    }

    @Override
    public boolean canAnalyse(int[] members) {
        return adjustment.isDetermined(members)
                && Arrays.stream(members).distinct().count() >= fewestSubjects();
    }
}
