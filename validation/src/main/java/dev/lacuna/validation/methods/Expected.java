package dev.lacuna.validation.methods;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import java.util.stream.Stream;

/**
 * A value from outside Lacuna, as the R scripts in validation/expected wrote it.
 *
 * @param method a {@link Method#id}
 * @param from the software and its version, or the kind of formula
 */
record Expected(String method, String quantity, double value, double tolerance, String from) {

    static List<Expected> all() {
        return Stream.of("likelihood", "imputation", "posteriors", "growth", "families", "refits", "analyses")
                .map(name -> new String(Sample.resource("expected-" + name + ".csv"), UTF_8))
                .flatMap(text -> CsvReader.builder().ofNamedCsvRecord(text).stream())
                .map(row -> new Expected(
                        row.getField("method"),
                        row.getField("quantity"),
                        Double.parseDouble(row.getField("expected")),
                        Double.parseDouble(row.getField("tolerance")),
                        row.getField("from")))
                .toList();
    }
}
