package dev.lacuna.engine.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lacuna.engine.plan.Alternative;
import dev.lacuna.engine.plan.DfRule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RubinTest {
    private static Spread thirteenToSeventeen() {
        var moments = new Moments();
        for (int k = 0; k < 5; k++) {
            moments.add(13 + k, 3 + k);
        }
        return moments.spread();
    }

    // By hand: W = 5, B = 2.5, T = 8, lambda = 3/8, v = 4 / lambda^2.
    @ParameterizedTest
    @EnumSource(names = {"BARNARD_RUBIN", "RUBIN"})
    void infiniteCompleteDataDfGivesThe1987Df(DfRule rule) {
        Pooled pooled = Rubin.pool(thirteenToSeventeen(), Double.POSITIVE_INFINITY, rule);
        assertThat(pooled.estimate()).isCloseTo(15, within(1e-12));
        assertThat(pooled.se()).isCloseTo(Math.sqrt(8), within(1e-12));
        assertThat(pooled.df()).isCloseTo(28.444, within(1e-3));
        assertThat(pooled.mcse()).isCloseTo(Math.sqrt(0.5), within(1e-12));
        // (r + 2 / (v + 3)) / (r + 1) with r = 0.6.
        assertThat(pooled.fmi()).isCloseTo(0.414753, within(1e-6));
    }

    @Test
    void theTwoDfRulesDifferInASmallTrial() {
        // vobs = 20 * 21 / 23 * 5 / 8 = 11.41304.
        assertThat(Rubin.pool(thirteenToSeventeen(), 20, DfRule.BARNARD_RUBIN).df())
                .isCloseTo(8.14496, within(1e-5));
        assertThat(Rubin.pool(thirteenToSeventeen(), 20, DfRule.RUBIN).df()).isCloseTo(28.444, within(1e-3));
    }

    @Test
    void noVarianceBetweenImputationsIsAnOrdinaryCase() {
        var moments = new Moments();
        moments.add(1.96, 1);
        moments.add(1.96, 1);
        assertThat(Rubin.pool(moments.spread(), 169, DfRule.BARNARD_RUBIN).df()).isCloseTo(167.03, within(0.01));
        Pooled normal = Rubin.pool(moments.spread(), 169, DfRule.RUBIN);
        assertThat(normal.fmi()).isZero();
        assertThat(normal.interval(0.05, Alternative.TWO_SIDED).p()).isCloseTo(0.05, within(1e-5));
    }

    // Tables of t with 10 df: 1.812461 at 5% and 2.228139 at 2.5%.
    @Test
    void aOneSidedIntervalExcludesZeroExactlyWhenItsTestRejects() {
        var pooled = new Pooled(1.812461, 1, 10, 0, 0);
        Pooled.Interval greater = pooled.interval(0.05, Alternative.GREATER);
        assertThat(greater.p()).isCloseTo(0.05, within(1e-6));
        assertThat(greater.lower()).isCloseTo(0, within(1e-6));
        assertThat(greater.upper()).isEqualTo(Double.POSITIVE_INFINITY);
        Pooled.Interval less = pooled.interval(0.05, Alternative.LESS);
        assertThat(less.p()).isCloseTo(0.95, within(1e-6));
        assertThat(less.upper()).isCloseTo(2 * 1.812461, within(1e-6));
        assertThat(pooled.interval(0.05, Alternative.TWO_SIDED).upper()).isCloseTo(1.812461 + 2.228139, within(1e-6));
    }

    @Test
    void mergingEqualsAdding() {
        var first = new Moments();
        var second = new Moments();
        for (int k = 0; k < 5; k++) {
            (k < 2 ? first : second).add(13 + k, 3 + k);
        }
        first.add(second);
        assertThat(first.spread().between()).isCloseTo(2.5, within(1e-12));
        assertThat(first.spread().within()).isCloseTo(5, within(1e-12));
    }
}
