package dev.lacuna.engine.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** The steps of a {@link Study}, which says what each is for. */
sealed interface Computation permits OneFit, ManyDraws {
    List<Task> tasks(int round);

    double work(int round);

    void sample(int task, Consumer<Batch> out, BooleanSupplier cancelled);

    Batch impute(Batch draws);

    Pooling pooling();
}
