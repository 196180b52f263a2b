package dev.lacuna.io.crossover;

import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.engine.family.crossover.CrossoverFamily;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.io.data.Column;
import dev.lacuna.io.data.DataKeys;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.io.data.LayoutCodec;
import dev.lacuna.io.data.OutcomeReader;
import dev.lacuna.io.data.Responses;
import dev.lacuna.io.data.TableShape;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A long table with a row for each subject, period and response, and the treatment given in that period. */
public final class CrossoverShape implements TableShape {
    static final Key<String> PERIOD =
            Key.of("data.period", Forms.NAME, "Crossover: the column of periods, instead of visit.");

    public static final Key<String> MEASURE =
            Key.of("data.measure", Forms.NAME, "Crossover: the column that names each of several responses.");

    @Override
    public boolean serves(ModelFamily family) {
        return family instanceof CrossoverFamily;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(PERIOD, MEASURE);
    }

    @Override
    public Key<String> visitKey() {
        return PERIOD;
    }

    @Override
    public List<Key<?>> ownKeys() {
        return List.of(MEASURE);
    }

    @Override
    public boolean hasArmForEachSubject() {
        return false;
    }

    @Override
    public Optional<OutcomeReader> open(OutcomeReader.Context table) {
        DataSpec spec = table.spec();
        Optional<Responses> responses = Responses.find(spec, PERIOD, table.header());
        Optional<Column> treatment = table.header().claim(Objects.requireNonNull(spec.arm()), DataKeys.ARM.path());
        Optional<Column> measure =
                spec.ofShape().find(MEASURE).flatMap(name -> table.header().claim(name, MEASURE.path()));
        return responses.isPresent()
                        && treatment.isPresent()
                        && measure.isPresent() == spec.ofShape().has(MEASURE)
                ? Optional.of(new CrossoverReader(table, responses.get(), measure.orElse(null), treatment.get()))
                : Optional.empty();
    }

    @Override
    public Optional<LayoutCodec> codec() {
        return Optional.of(new CrossoverCodec());
    }
}
