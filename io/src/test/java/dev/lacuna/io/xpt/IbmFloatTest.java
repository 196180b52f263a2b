package dev.lacuna.io.xpt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.HexFormat;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class IbmFloatTest {
    private static double decode(String hex) {
        return IbmFloat.decode(HexFormat.of().parseHex("ff" + hex + "ff"), 1, hex.length() / 2);
    }

    private static String encode(double value) {
        byte[] bytes = new byte[9];
        IbmFloat.encode(value, bytes, 1);
        return HexFormat.of().formatHex(bytes, 1, 9);
    }

    @Test
    void agreesWithNumbersWorkedByHand() {
        Map.of(
                        "4110000000000000", 1.0,
                        "c276a00000000000", -118.625,
                        "401999999999999a", 0.1,
                        "0000000000000000", 0.0,
                        "2e00000000000000", Double.NaN)
                .forEach((hex, value) -> {
                    assertThat((Double) decode(hex)).isEqualTo(value);
                    assertThat(encode(value)).isEqualTo(hex);
                });
        assertThat(decode("c276a0")).isEqualTo(-118.625);
    }

    @Test
    void keepsToItsRange() {
        assertThat(encode(1e-80)).isEqualTo(encode(0));
        assertThatIllegalArgumentException().isThrownBy(() -> encode(1e76));
        assertThatIllegalArgumentException().isThrownBy(() -> encode(Double.NEGATIVE_INFINITY));
    }

    @Property(seed = "1")
    void losesNoBit(@ForAll long bits, @ForAll @IntRange(min = -260, max = 251) int exponent) {
        double value = Math.scalb(Double.longBitsToDouble((bits & 0x800FFFFFFFFFFFFFL) | 1023L << 52), exponent);
        assertThat(decode(encode(value))).isEqualTo(value);
    }
}
