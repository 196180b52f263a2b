package dev.lacuna.ingest;

import dev.lacuna.engine.run.Task;
import dev.lacuna.platform.events.Lane;
import java.util.List;

/** The tasks that a run asks for at one time, and the lane that they take. */
record Round(int number, Lane lane, List<Task> tasks) {
    int batches() {
        return tasks.stream().mapToInt(Task::batches).sum();
    }
}
