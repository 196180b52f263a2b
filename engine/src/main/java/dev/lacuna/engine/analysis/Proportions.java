package dev.lacuna.engine.analysis;

import dev.lacuna.engine.results.Estimate;
import dev.lacuna.engine.trial.Arms;
import java.util.List;

/** Each arm's proportion of responders, with variance p (1 - p) / n, and the differences between them. */
final class Proportions implements Analysis {
    private final Responders responders;
    private final int[] armOfSubject;
    private final List<Estimand> estimands;
    private final double[] sizes;
    private final double[][] observed;
    private final double[] shares;

    Proportions(Arms arms, Responders responders) {
        this.responders = responders;
        armOfSubject = arms.ofSubject();
        estimands = Estimand.differencesAndMeans(arms);
        sizes = new double[arms.count()];
        observed = new double[responders.visits()][arms.count()];
        shares = new double[arms.count()];
        for (int subject : responders.missing().members()) {
            sizes[armOfSubject[subject]]++;
            for (int j = 0; j < observed.length; j++) {
                observed[j][armOfSubject[subject]] += responders.observedToRespond(subject, j) ? 1 : 0;
            }
        }
    }

    @Override
    public List<Estimand> estimands() {
        return estimands;
    }

    @Override
    public boolean analyse(int visit, double[] cells, double[] out, int at) {
        System.arraycopy(observed[visit], 0, shares, 0, shares.length);
        for (int cell : responders.missing().atVisit(visit)) {
            int subject = responders.missing().subject(cell);
            shares[armOfSubject[subject]] += responders.responds(subject, cells[cell]) ? 1 : 0;
        }
        for (int arm = 0; arm < shares.length; arm++) {
            shares[arm] /= sizes[arm];
        }
        for (int e = 0; e < estimands.size(); e++) {
            Estimand estimand = estimands.get(e);
            boolean isMean = estimand.kind() == Estimate.Kind.MEAN;
            out[at++] = shares[estimand.arm()] - (isMean ? 0 : shares[estimand.versus()]);
            out[at++] = variance(estimand.arm()) + (isMean ? 0 : variance(estimand.versus()));
        }
        return false;
    }

    private double variance(int arm) {
        return shares[arm] * (1 - shares[arm]) / sizes[arm];
    }
}
