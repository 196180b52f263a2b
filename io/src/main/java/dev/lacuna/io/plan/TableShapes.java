package dev.lacuna.io.plan;

import dev.lacuna.engine.family.ModelFamily;
import dev.lacuna.io.crossover.CrossoverShape;
import dev.lacuna.io.data.ParallelShape;
import dev.lacuna.io.data.TableShape;
import java.util.List;

/** Every shape of table. A family has the first that serves it. */
public final class TableShapes {
    public static final List<TableShape> ALL = List.of(new CrossoverShape(), new ParallelShape());

    private TableShapes() {}

    static TableShape of(ModelFamily family) {
        for (TableShape shape : ALL) {
            if (shape.serves(family)) {
                return shape;
            }
        }
        throw new IllegalStateException("No shape of table serves " + family.name());
    }
}
