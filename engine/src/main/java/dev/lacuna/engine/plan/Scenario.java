package dev.lacuna.engine.plan;

import org.jspecify.annotations.Nullable;

/**
 * One assumption about what happens after an intercurrent event.
 *
 * @param phi the weight of ECR, from 0 (MAR) to 1 (CR)
 */
public record Scenario(
        String name,
        Strategy strategy,
        @Nullable Double phi,
        @Nullable Delta delta) {

    public static Scenario of(String name, Strategy strategy) {
        return new Scenario(name, strategy, null, null);
    }

    public Scenario withPhi(double weight) {
        return new Scenario(name, strategy, weight, delta);
    }

    public Scenario withDelta(Delta shift) {
        return new Scenario(name, strategy, phi, shift);
    }
}
