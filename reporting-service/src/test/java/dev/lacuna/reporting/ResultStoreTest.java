package dev.lacuna.reporting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lacuna.engine.run.Batch;
import dev.lacuna.engine.run.Task;
import dev.lacuna.platform.events.ImputedBatch;
import dev.lacuna.platform.events.RunBatch;
import dev.lacuna.platform.store.StoreTest;
import dev.lacuna.platform.store.TrialStore;
import dev.lacuna.reporting.ResultStore.Arrivals;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResultStoreTest extends StoreTest {
    private final UUID run = UUID.randomUUID();
    private ResultStore store;

    @BeforeEach
    void openRun() {
        store = new ResultStore(database);
        database.run(transaction -> TrialStore.open(transaction, run, TrialStore.Content.of(new byte[1])));
    }

    @Test
    void theFirstCopyOfEachBatchComesBackInOrder() {
        add(1, 0, 10);
        for (int index = 9; index >= 0; index--) {
            add(0, index, index);
        }
        assertThat(add(0, 3, -1)).contains(new Arrivals(11, 0));

        var values = new ArrayList<Double>();
        assertThat(store.replay(run, List.of(new Task(0, 10), new Task(1, 1)), batch -> values.add(batch.values()[0])))
                .isTrue();
        assertThat(values).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 10.0);
    }

    @Test
    void ofRacingWritersOneSeesTheLastBatch() throws Exception {
        var index = new AtomicInteger();
        assertThat(race(
                        4,
                        () -> add(0, index.getAndIncrement(), 0).orElseThrow().batches()))
                .containsExactlyInAnyOrder(1, 2, 3, 4);
    }

    @Test
    void eachRoundIsPooledOnce() {
        add(0, 0, 0);
        store.pooled(run, 0, null);
        assertThat(store.file(run, ResultFile.JSON)).isEmpty();
        assertThat(add(1, 0, 0)).contains(new Arrivals(2, 1));

        store.pooled(run, 1, finished(ResultFile.JSON, 1));
        store.pooled(run, 1, finished(ResultFile.JSON, 2));
        store.pooled(run, 0, null);

        assertThat(add(1, 0, 0)).contains(new Arrivals(2, 2));
        assertThat(store.file(run, ResultFile.JSON).orElseThrow()).containsExactly(1);
    }

    @Test
    void closingDropsTheBatchesAndErasingTheResults() {
        add(0, 0, 0);
        store.pooled(run, 0, finished(ResultFile.CSV, 1));

        database.run(transaction -> TrialStore.close(transaction, run));
        assertThat(add(0, 1, 0)).isEmpty();
        assertThat(store.replay(run, List.of(new Task(0, 1)), batch -> {})).isFalse();
        assertThat(count("reporting.batch") + count("reporting.tally")).isZero();
        assertThat(store.file(run, ResultFile.CSV)).isPresent();

        database.run(transaction -> TrialStore.erase(transaction, run));
        assertThat(store.file(run, ResultFile.CSV)).isEmpty();
    }

    @Test
    void theDrawsOfARunWithResultsLastUntilItIsErased() {
        var draws = new DrawStore(database);
        for (int index = 15; index >= 0; index--) {
            add(1, index, index);
        }
        add(1, 3, -1);
        add(0, 0, -1);
        assertThat(draws.find(run)).isEmpty();

        store.pooled(run, 0, finished(ResultFile.CSV, 1));
        database.run(transaction -> TrialStore.close(transaction, run));

        var values = new ArrayList<Integer>();
        draws.forTask(run, 1, batch -> values.add((int) batch.values()[0]));
        assertThat(values).isEqualTo(IntStream.range(100, 116).boxed().toList());
        assertThat(draws.find(run).orElseThrow().imputations()).isEqualTo(40);

        database.run(transaction -> TrialStore.erase(transaction, run));
        assertThat(count("reporting.draws") + count("reporting.draw_set")).isZero();
    }

    @Test
    void theDrawsOfARunWithoutResultsGoWhenItEnds() {
        add(0, 0, 0);
        store.pooled(run, 0, null);
        assertThat(count("reporting.draws")).isOne();

        database.run(transaction -> TrialStore.close(transaction, run));

        assertThat(count("reporting.draws") + count("reporting.draw_set")).isZero();
    }

    private static ResultStore.Finished finished(ResultFile file, int content) {
        return new ResultStore.Finished(Map.of(file, new byte[] {(byte) content}), 40);
    }

    /** A batch whose draw is its value plus 100. */
    private Optional<Arrivals> add(int task, int index, double value) {
        var draws = new RunBatch(run, 0, new Batch(task, index, new double[] {value + 100}));
        return store.add(ImputedBatch.of(draws, new Batch(task, index, new double[] {value})));
    }
}
