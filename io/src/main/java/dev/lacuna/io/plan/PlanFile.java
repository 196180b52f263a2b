package dev.lacuna.io.plan;

import dev.lacuna.engine.catalogue.Components;
import dev.lacuna.engine.catalogue.Vocabulary;
import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.key.Forms;
import dev.lacuna.engine.key.Key;
import dev.lacuna.engine.key.KeySet;
import dev.lacuna.engine.plan.Plan;
import dev.lacuna.io.data.DataKeys;
import dev.lacuna.io.data.DataSpec;
import dev.lacuna.io.data.TableShape;
import dev.lacuna.io.data.TrialReader;
import dev.lacuna.io.source.Uploads;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that a plan file says: where the trial is in the data, and what to do with it. */
public record PlanFile(DataSpec data, Plan plan) {
    static final int VERSION = 1;

    static final List<Key<?>> OF_COMPONENTS = Vocabulary.ALL.keys().keys();

    /** Every key that a plan file can have. */
    static final KeySet KEYS = keys();

    static final Key<Integer> VERSION_KEY = Key.of("version", Forms.integer(VERSION, VERSION), "Of the plan's format.")
            .required();

    private static KeySet keys() {
        var keys = new ArrayList<>(DataKeys.common());
        for (TableShape shape : TableShapes.ALL) {
            keys.addAll(shape.keys());
        }
        keys.addAll(OF_COMPONENTS);
        return new KeySet(keys);
    }

    public TableShape shape() {
        return TableShapes.of(Components.ALL.familyOf(plan));
    }

    /** Reads the trial, as {@link TrialReader#read} does. */
    public Optional<TrialReader.Reading> readTrial(Uploads uploads, Limits limits, List<Fault> faults) {
        return TrialReader.read(data, shape(), plan, uploads, limits, faults);
    }
}
