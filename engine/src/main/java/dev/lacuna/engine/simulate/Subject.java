package dev.lacuna.engine.simulate;

/**
 * One simulated subject.
 *
 * @param covariates in the population's order
 * @param outcomes by visit; NaN where missing
 */
public record Subject(int arm, double[] covariates, double[] outcomes) {

    public boolean droppedOut() {
        return Double.isNaN(outcomes[outcomes.length - 1]);
    }
}
