package dev.lacuna.report.markup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.lacuna.engine.text.Numbers;
import dev.lacuna.report.Parsed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
    @ParameterizedTest
    @ValueSource(strings = {"</p><script>x</script>", "\" onload=\"x", "&amp; ]]> <!--", "対照 😀 مجموعة"})
    void textAndValuesReadBackAsTheyWere(String text) {
        var parsed = new Parsed(new Markup()
                .open("p")
                .attribute("title", text)
                .text(text)
                .close()
                .toUtf8());
        assertThat(parsed.one("/p")).isEqualTo(text);
        assertThat(parsed.one("//@*")).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 0x1B, 0x85, 0xD800, 0xDC00, 0xFFFF, 0x202E, 0x2067})
    void replacesWhatCannotBeShownOrWouldReorderThePage(int point) {
        var parsed =
                new Parsed(new Markup().element("p", "a" + (char) point + "b").toUtf8());
        assertThat(parsed.one("/p")).isEqualTo("a\ufffdb");
    }

    @Test
    void refusesTextAsANameAndBrokenNesting() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Markup().open("p onload=x"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Markup().open("p").attribute("a>", ""));
        assertThatIllegalStateException()
                .isThrownBy(() -> new Markup().open("p").text("a").attribute("id", "b"));
        assertThatIllegalStateException()
                .isThrownBy(() -> new Markup().open("p").toUtf8());
    }

    @ParameterizedTest
    @CsvSource({
        "-2.126, 2, −2.13",
        "-0.001, 2, 0.00",
        "1234.6, -1, 1235",
        "1.234e-12, 14, 1.23e−12",
        "-5.678e15, -13, −5.68e15",
        "-Infinity, 2, −∞",
        "NaN, 2, ''"
    })
    void roundsNumbersOfAnySize(double value, int decimals, String text) {
        assertThat(Numbers.fixed(value, decimals)).isEqualTo(text);
    }

    @Test
    void writesLevelsCountsAndPValues() {
        assertThat(Numbers.level(0.025)).isEqualTo("97.5%");
        assertThat(Numbers.count(1_234_567)).isEqualTo("1,234,567");
        assertThat(Numbers.exact(100.0)).isEqualTo("100");
        assertThat(Numbers.p(0.00009)).isEqualTo("<0.0001");
    }
}
