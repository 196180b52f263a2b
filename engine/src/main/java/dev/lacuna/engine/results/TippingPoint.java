package dev.lacuna.engine.results;

import java.util.List;

/**
 * The further delta, added to an arm's imputed values from the event on, at which its difference has p = alpha.
 *
 * @param gaps whether the delta is also added to missing values before the event
 * @param moved how many of the arm's imputed values it is added to, at the visits that the difference depends on
 * @param significant whether p is below alpha with no further delta
 * @param delta NaN if no delta changes the conclusion
 * @param boundary the same, for several deltas in the arm that it is compared with
 */
public record TippingPoint(
        String scenario,
        String visit,
        String arm,
        String versus,
        boolean gaps,
        int moved,
        boolean significant,
        double delta,
        double mcse,
        List<Boundary> boundary,
        Surface surface) {

    /** A pair of deltas with p = alpha. {@code delta} is NaN if there is none for that {@code versusDelta}. */
    public record Boundary(double versusDelta, double delta) {}

    /** @param p a row for each of {@code versusDeltas}, and a column for each of {@code deltas} */
    public record Surface(List<Double> deltas, List<Double> versusDeltas, List<List<Double>> p) {}
}
