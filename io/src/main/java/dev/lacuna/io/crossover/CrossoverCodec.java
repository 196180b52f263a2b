package dev.lacuna.io.crossover;

import dev.lacuna.engine.family.crossover.CrossoverLayout;
import dev.lacuna.engine.trial.Layout;
import dev.lacuna.io.data.LayoutCodec;
import dev.lacuna.io.source.StoredBytes;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** The periods, measures and treatments, each as a column's name and its levels; then each subject's treatments. */
final class CrossoverCodec implements LayoutCodec {
    @Override
    public byte tag() {
        return 3;
    }

    @Override
    public boolean writes(Layout layout) {
        return layout instanceof CrossoverLayout;
    }

    @Override
    public void write(DataOutputStream out, Layout layout) throws IOException {
        var crossover = (CrossoverLayout) layout;
        for (CrossoverLayout.Levels levels :
                List.of(crossover.periods(), crossover.measures(), crossover.treatments())) {
            StoredBytes.writeText(out, levels.column());
            StoredBytes.writeTexts(out, levels.labels());
        }
        for (int[] subject : crossover.given()) {
            StoredBytes.writeInts(out, subject);
        }
    }

    @Override
    public Layout read(ByteBuffer in, int subjects) {
        CrossoverLayout.Levels periods = readLevels(in);
        CrossoverLayout.Levels measures = readLevels(in);
        CrossoverLayout.Levels treatments = readLevels(in);
        var given = new int[subjects][];
        for (int i = 0; i < subjects; i++) {
            given[i] = StoredBytes.readInts(in, periods.count());
        }
        return new CrossoverLayout(periods, measures, treatments, given);
    }

    private static CrossoverLayout.Levels readLevels(ByteBuffer in) {
        return new CrossoverLayout.Levels(StoredBytes.readText(in), StoredBytes.readTexts(in));
    }
}
