package dev.lacuna.engine.results;

import org.apache.commons.math3.special.Gamma;

/** A chi-square test. */
public record HypothesisTest(String name, double statistic, int df, double p) {

    public static HypothesisTest of(String name, double statistic, int df) {
        double positive = Math.max(0, statistic);
        return new HypothesisTest(name, positive, df, Gamma.regularizedGammaQ(df / 2.0, positive / 2));
    }
}
