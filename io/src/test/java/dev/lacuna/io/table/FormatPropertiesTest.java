package dev.lacuna.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.lacuna.engine.input.RefusedException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

@PropertyDefaults(edgeCases = EdgeCasesMode.NONE)
class FormatPropertiesTest {
    enum Format {
        COMMAS(false, false, table -> Saved.csv(table, ",")),
        SEMICOLONS(false, false, table -> Saved.csv(table, ";")),
        TABS(false, false, table -> Saved.csv(table, "\t")),
        GZIP(true, true, table -> Saved.gzip(Saved.csv(table, ","))),
        XPT5(false, false, table -> Saved.xpt(table, false)),
        XPT8(true, false, table -> Saved.xpt(table, true)),
        JSON(true, false, table -> Saved.json(table, "{\"records\": %2$d, %1$s, \"rows\": [%3$s]}", ",")),
        ROWS_FIRST(true, false, table -> Saved.json(table, "{\"rows\": [%3$s], %1$s, \"records\": %2$d}", ",")),
        NDJSON(true, false, table -> Saved.json(table, "{%1$s, \"records\": %2$d}\n%3$s\n", "\n")),
        XLSX(true, true, table -> Saved.xlsx("", Saved.sheet(table)));

        final boolean knowsItsLength;
        final boolean hasChecksum;

        @SuppressWarnings("ImmutableEnumChecker")
        final Function<List<List<String>>, byte[]> save;

        Format(boolean knowsItsLength, boolean hasChecksum, Function<List<List<String>>, byte[]> save) {
            this.knowsItsLength = knowsItsLength;
            this.hasChecksum = hasChecksum;
            this.save = save;
        }
    }

    @Provide
    Arbitrary<List<List<String>>> tables() {
        Arbitrary<String> text =
                Arbitraries.strings().withChars("abZ,;\"<&éà漢 ").ofMaxLength(7).map(String::strip);
        Arbitrary<String> number = Arbitraries.longs()
                .between(-99_999_999, 99_999_999)
                .map(digits ->
                        BigDecimal.valueOf(digits, 4).stripTrailingZeros().toPlainString())
                .injectNull(0.2)
                .map(value -> value == null ? "" : value);
        return Combinators.combine(text, number, text, number)
                .as((id, first, label, second) -> List.of("s" + id, first, label, second))
                .list()
                .ofMinSize(1)
                .ofMaxSize(12)
                .map(rows -> {
                    var table = new ArrayList<>(rows);
                    table.add(0, List.of("ID", "N1", "LABEL", "N2"));
                    return table;
                });
    }

    @Property(seed = "1", tries = 300)
    void everyFormatGivesBackItsTableEvenThroughGzip(
            @ForAll Format format, @ForAll("tables") List<List<String>> table) {
        byte[] bytes = format.save.apply(table);
        assertThat(Saved.read(bytes)).isEqualTo(table);
        if (format != Format.GZIP) {
            assertThat(Saved.read(Saved.gzip(bytes))).isEqualTo(table);
        }
    }

    @Property(seed = "2", tries = 400)
    void aFileCutShortIsRefusedIfItsFormatCanTell(
            @ForAll Format format,
            @ForAll("tables") List<List<String>> table,
            @ForAll @IntRange(min = 2, max = 100_000) int cut) {
        byte[] bytes = format.save.apply(table);
        byte[] rest = Arrays.copyOf(bytes, Math.max(bytes.length - 2 - cut % bytes.length, 4));
        // NDJSON cut within its last line break has lost nothing, and is left out by cutting two bytes.
        Throwable thrown = catchThrowable(() -> Saved.read(rest));
        if (thrown != null || (format.knowsItsLength && rest.length >= 20)) {
            assertThat(thrown).isInstanceOf(RefusedException.class);
        }
    }

    @Property(seed = "3", tries = 600)
    void aChangedByteIsRefusedOrHarmlessWhereThereIsAChecksumAndNeverCrashes(
            @ForAll Format format,
            @ForAll("tables") List<List<String>> table,
            @ForAll @IntRange(max = 100_000) int place,
            @ForAll byte value) {
        byte[] bytes = format.save.apply(table);
        bytes[4 + place * 31 % (bytes.length - 4)] = value;
        try {
            List<List<String>> read = Saved.read(bytes);
            assertThat(!format.hasChecksum || read.equals(table)).isTrue();
        } catch (RefusedException refused) {
            assertThat(refused.faults()).isNotEmpty();
        }
    }
}
