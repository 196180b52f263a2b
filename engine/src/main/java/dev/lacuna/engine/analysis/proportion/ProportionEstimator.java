package dev.lacuna.engine.analysis.proportion;

import dev.lacuna.engine.analysis.Responders;
import dev.lacuna.engine.analysis.VisitByVisit;
import dev.lacuna.engine.design.Contrast;
import dev.lacuna.engine.impute.MissingCells;
import dev.lacuna.engine.trial.Arms;
import java.util.List;

/** Each arm's proportion of responders p, with variance p (1 - p) / n, and the differences between them. */
final class ProportionEstimator implements VisitByVisit.OneVisit {
    private final Responders responders;
    private final MissingCells sample;
    private final List<Contrast> contrasts;
    private final int[] armOfSubject;

    /** By arm. */
    private final double[] sizes;

    private final double[] shares;

    /** By visit and arm: the responders among the observed outcomes. */
    private final double[][] observed;

    ProportionEstimator(Arms arms, Responders responders, MissingCells sample, List<Contrast> contrasts) {
        this.responders = responders;
        this.sample = sample;
        this.contrasts = contrasts;
        armOfSubject = arms.ofSubject();
        sizes = new double[arms.count()];
        shares = new double[arms.count()];
        observed = new double[sample.visitCount()][arms.count()];
        for (int subject : sample.members()) {
            sizes[armOfSubject[subject]]++;
            for (int j = 0; j < observed.length; j++) {
                observed[j][armOfSubject[subject]] += responders.observedToRespond(subject, j) ? 1 : 0;
            }
        }
    }

    @Override
    public boolean estimate(int visit, double[] cells, double[] row, int at) {
        System.arraycopy(observed[visit], 0, shares, 0, shares.length);
        for (int cell : sample.atVisit(visit)) {
            int subject = sample.subject(cell);
            shares[armOfSubject[subject]] += responders.responds(subject, cells[cell]) ? 1 : 0;
        }
        for (int arm = 0; arm < shares.length; arm++) {
            shares[arm] /= sizes[arm];
        }
        for (int c = 0; c < contrasts.size(); c++) {
            Contrast contrast = contrasts.get(c);
            row[at + 2 * c] = shares[contrast.arm()] - (contrast.isOfOneArm() ? 0 : shares[contrast.versus()]);
            row[at + 2 * c + 1] = variance(contrast.arm()) + (contrast.isOfOneArm() ? 0 : variance(contrast.versus()));
        }
        return false;
    }

    private double variance(int arm) {
        return shares[arm] * (1 - shares[arm]) / sizes[arm];
    }
}
