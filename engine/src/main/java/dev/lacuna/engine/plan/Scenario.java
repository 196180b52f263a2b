package dev.lacuna.engine.plan;

import org.jspecify.annotations.Nullable;

/**
 * One assumption about what happens after an intercurrent event.
 *
 * @param phi the weight of ECR, from 0 (MAR) to 1 (CR)
 */
public record Scenario(
        String name,
        Assignment strategy,
        @Nullable Double phi,
        Gaps gaps,
        @Nullable Delta delta) {

    /** How missing values before the event are imputed. */
    public enum Gaps {
        /** As missing at random, given the visits before the event (Tang, SAS). */
        MAR,
        /** With the later ones, under the strategy's distribution and given every observed visit (rbmi). */
        STRATEGY
    }

    public static Scenario of(String name, Strategy strategy) {
        return of(name, new Assignment.Same(strategy));
    }

    public static Scenario of(String name, Assignment strategy) {
        return new Scenario(name, strategy, null, Gaps.MAR, null);
    }

    public Scenario withPhi(double weight) {
        return new Scenario(name, strategy, weight, gaps, delta);
    }

    public Scenario withDelta(Delta shift) {
        return new Scenario(name, strategy, phi, gaps, shift);
    }
}
