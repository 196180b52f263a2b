package dev.lacuna.engine.mcmc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarginalTest {
    private static final long LENGTH = ChainSummary.roundUp(50_000);

    /** Four stationary AR(1) chains with SD 1 before the transform, the last one moved by {@code shift}. */
    private static Marginal chains(double rho, double shift, DoubleUnaryOperator transform) {
        var random = new Random(7);
        var chains = new ArrayList<ChainSummary>();
        for (int chain = 0; chain < 4; chain++) {
            var tally = new Tally(1, LENGTH);
            double x = random.nextGaussian();
            for (long t = 0; t < LENGTH; t++) {
                x = rho * x + Math.sqrt(1 - rho * rho) * random.nextGaussian();
                tally.add(new double[] {transform.applyAsDouble(x + (chain == 3 ? shift : 0))});
            }
            chains.add(new ChainSummary(tally.summary(), 0, LENGTH));
        }
        return new Marginal(chains);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.9, 0.99})
    void effectiveSizeIsThatOfTheAutoregression(double rho) {
        Marginal marginal = chains(rho, 0, x -> 1e9 + x);
        assertThat(marginal.ess()).isCloseTo(4 * LENGTH * (1 - rho) / (1 + rho), withinPercentage(30));
        assertThat(marginal.mean()).isCloseTo(1e9, within(4 * marginal.mcse()));
        assertThat(marginal.sd()).isCloseTo(1, within(0.06));
        assertThat(marginal.rhat()).isLessThan(1.01);
    }

    @Test
    void aChainThatIsElsewhereShowsInRhatAndInTheEffectiveSize() {
        Marginal marginal = chains(0, 1, x -> x);
        // Two of eight half-chain means are 1: their variance is 3/14.
        assertThat(marginal.rhat()).isCloseTo(Math.sqrt(1 + 3.0 / 14), within(0.005));
        assertThat(marginal.ess()).isLessThan(50);
    }

    @Test
    void quantilesFollowASkewedPosterior() {
        Marginal marginal = chains(0, 0, x -> Math.exp(x / 2));
        assertThat(marginal.quantile(0.025)).isCloseTo(Math.exp(-0.98), within(0.01));
        assertThat(marginal.quantile(0.975)).isCloseTo(Math.exp(0.98), within(0.04));
    }
}
