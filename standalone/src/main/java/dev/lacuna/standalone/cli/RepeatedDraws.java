package dev.lacuna.standalone.cli;

import dev.lacuna.engine.run.Batch;
import dev.lacuna.engine.run.LocalRun;
import dev.lacuna.engine.run.Study;
import dev.lacuna.engine.run.Task;
import dev.lacuna.io.imputed.ImputedData;
import java.util.function.Consumer;

/** Samples each task again. That gives the draws that the analysis had, without having kept them. */
final class RepeatedDraws implements ImputedData.Draws {
    private final Study study;
    private final LocalRun.Progress progress;
    private final int total;
    private int done;

    RepeatedDraws(Study study, int imputations, LocalRun.Progress progress) {
        this.study = study;
        this.progress = progress;
        total = study.tasksOfCompletedData(imputations).stream()
                .mapToInt(Task::batches)
                .sum();
    }

    @Override
    public void forTask(int task, Consumer<Batch> inOrder) {
        study.sample(task, inOrder.andThen(batch -> progress.update(++done, total)), () -> false);
    }
}
