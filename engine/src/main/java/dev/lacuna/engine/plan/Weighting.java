package dev.lacuna.engine.plan;

/** How an arm's LS mean weights the levels of factors. Numeric covariates are at their means. */
public enum Weighting {
    COUNTERFACTUAL("An arm’s LS mean is the average prediction, had all subjects been in that arm."),
    EQUAL("LS means are at the numeric covariates’ means, with a factor’s levels weighted equally."),
    PROPORTIONAL("LS means are at the covariates’ means, with levels weighted by their observed shares.");

    private final String sentence;

    Weighting(String sentence) {
        this.sentence = sentence;
    }

    public String sentence() {
        return sentence;
    }
}
