package dev.lacuna.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.engine.run.Task;
import dev.lacuna.platform.access.Actor;
import dev.lacuna.platform.access.Caller;
import dev.lacuna.platform.access.Owner;
import dev.lacuna.platform.events.Event;
import dev.lacuna.platform.events.Failure;
import dev.lacuna.platform.events.Lane;
import dev.lacuna.platform.events.ModelRequest;
import dev.lacuna.platform.events.Topic;
import dev.lacuna.platform.store.StoreTest;
import dev.lacuna.platform.store.TrialStore;
import dev.lacuna.platform.store.Tries;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.ws.rs.WebApplicationException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RunStoreTest extends StoreTest {
    private static final TrialStore.Content TRIAL = TrialStore.Content.of(new byte[] {1});
    private static final Owner OWNER = new Owner(Caller.ANYONE.actor(), null);
    private static final Round TASKS = new Round(0, Lane.SMALL, List.of(new Task(0, 3), new Task(1, 2)));
    private static final Round SECOND = new Round(1, Lane.LARGE, List.of(new Task(2, 7)));
    private static final Failure FAILURE = new Failure(Failure.Kind.FIT, "Subject \0é'; --");

    private final Outbox outbox = new Outbox();
    private RunStore store;
    private RunQueries queries;

    @BeforeEach
    void createStore() {
        store = new RunStore(database, outbox, new SimpleMeterRegistry());
        queries = new RunQueries(database);
    }

    @Test
    void racingRepeatsMakeOneRunAndWakeTheRelay() throws Exception {
        List<UUID> runs = race(4, () -> store.accept(Origin.http(OWNER, "key"), TRIAL, TASKS));
        UUID run = runs.get(0);

        assertThat(Set.copyOf(runs)).hasSize(1);
        assertThat(outbox.awaitAdded(Duration.ZERO)).isTrue();
        assertThat(requests()).containsExactly(new ModelRequest(run, 0, 0), new ModelRequest(run, 0, 1));
        assertThat(find(run).state()).isEqualTo(State.QUEUED);
        assertThatThrownBy(() -> store.accept(Origin.http(OWNER, "key"), TrialStore.Content.of(new byte[] {2}), TASKS))
                .isInstanceOf(RefusedException.class);
    }

    @Test
    void progressAndRoundsOnlyGoForward() {
        UUID run = accept();
        drain();
        store.progress(run, 4);
        store.progress(run, 0);
        assertThat(find(run).state()).isEqualTo(State.RUNNING);
        assertThat(find(run).progress()).isEqualTo(new Run.Progress(4, 5));

        store.startRound(run, SECOND);
        store.startRound(run, SECOND);
        assertThat(find(run).progress()).isEqualTo(new Run.Progress(5, 12));
        assertThat(requests()).containsExactly(new ModelRequest(run, 1, 2));

        store.succeed(run, "{\n  \"version\": 1\n}\n".getBytes(UTF_8));
        assertThat(find(run).progress()).isEqualTo(new Run.Progress(12, 12));
        assertThat(drain().get(0).data())
                .asString(UTF_8)
                .isEqualTo("{\"id\":\"" + run + "\",\"state\":\"succeeded\",\"results\":{\"version\": 1}}");
    }

    @Test
    void onlyTheFirstEndCountsAndIsReported() {
        UUID run = accept();
        drain();

        store.fail(run, FAILURE);
        store.succeed(run, new byte[0]);
        store.cancel(run, Actor.SERVICE);
        store.progress(run, 1);
        store.startRound(run, SECOND);

        assertThat(find(run).state()).isEqualTo(State.FAILED);
        assertThat(find(run).failure()).isEqualTo(FAILURE);
        assertThat(drain()).extracting(Event::topic).containsExactly(Topic.REPORTS);
        assertThat(count("trials.open_run")).isZero();
    }

    @Test
    void aRefusalIsReportedOnceAndLeavesItsKeyFree() {
        var origin = new Origin(OWNER, "key", new byte[] {0, -1}, new byte[] {7});
        List<Fault> faults = List.of(Fault.of("Bad."));

        store.refuse(origin, "content", Failure.refusal(faults), faults);
        store.refuse(origin, "content", Failure.refusal(faults), faults);

        assertThat(drain()).singleElement().satisfies(report -> {
            assertThat(report.key()).containsExactly(0, -1);
            assertThat(report.correlation()).containsExactly(7);
        });
        assertThat(find(store.accept(origin, TRIAL, TASKS)).state()).isEqualTo(State.QUEUED);
    }

    @Test
    void erasingAnUnfinishedRunLeavesOnlyItsReport() {
        UUID run = accept();
        drain();

        assertThat(store.erase(run, Actor.SERVICE)).isTrue();
        assertThat(store.erase(run, Actor.SERVICE)).isFalse();

        assertThat(count("ingest.run") + count("trials.owner") + count("trials.run") + count("trials.trial"))
                .isZero();
        assertThat(drain())
                .singleElement()
                .satisfies(report -> assertThat(report.data()).asString(UTF_8).contains("\"state\":\"cancelled\""));
    }

    @Test
    void pagesAreUndisturbedByNewRuns() {
        List<UUID> runs = List.of(accept(), accept(), accept(), accept());

        Run.Page first = queries.page(Caller.ANYONE, Long.MAX_VALUE, 2);
        accept();
        Run.Page second = queries.page(Caller.ANYONE, Long.parseLong(first.next()), 2);

        assertThat(first.runs()).extracting(Run::id).containsExactly(runs.get(3), runs.get(2));
        assertThat(second.runs()).extracting(Run::id).containsExactly(runs.get(1), runs.get(0));
        assertThat(second.next()).isNull();
    }

    @Test
    void aPageHasTheCallersRunsAndTheirGroupsOnly() {
        var first = new Caller("first", List.of());
        var second = new Caller("second", List.of("other", "team"));
        UUID own = store.accept(Origin.http(new Owner(first.actor(), null), "key"), TRIAL, TASKS);
        UUID shared = store.accept(Origin.http(new Owner(first.actor(), "team"), "key"), TRIAL, TASKS);
        UUID seconds = store.accept(Origin.http(new Owner(second.actor(), null), "key"), TRIAL, TASKS);
        store.accept(Origin.http(new Owner(new Actor(Actor.Via.KAFKA, "first"), null), null), TRIAL, TASKS);
        accept();

        assertThat(queries.page(first, Long.MAX_VALUE, 9).runs())
                .extracting(Run::id)
                .containsExactly(shared, own);
        assertThat(queries.page(second, Long.MAX_VALUE, 9).runs())
                .extracting(Run::id)
                .containsExactly(seconds, shared);
        assertThat(queries.page(Caller.ANYONE, Long.MAX_VALUE, 9).runs()).hasSize(5);
    }

    @Test
    void aSilentRunIsFailed() {
        UUID run = accept();
        var watchdog = new Watchdog(store, queries, Duration.ofHours(1));

        watchdog.sweep(Instant.now().plus(Duration.ofMinutes(50)));
        assertThat(find(run).state()).isEqualTo(State.QUEUED);
        watchdog.sweep(Instant.now().plus(Duration.ofMinutes(70)));
        assertThat(find(run).failure().message()).contains("lacuna.runs.max-silence");
        assertThatThrownBy(() -> new Watchdog(store, queries, Duration.ZERO)).hasMessageContaining("max-silence");
    }

    @Test
    void anEndedRunExpiresAndAnUnfinishedOneDoesNot() {
        UUID ended = store.accept(Origin.http(OWNER, null), TrialStore.Content.of(new byte[] {2}), TASKS);
        UUID unfinished = accept();
        store.succeed(ended, new byte[0]);
        var expiry = new Expiry(store, queries, new Tries(database), Duration.ofDays(30));

        expiry.sweep(Instant.now().plus(Duration.ofDays(29)));
        assertThat(count("trials.trial")).isEqualTo(2);

        expiry.sweep(Instant.now().plus(Duration.ofDays(31)));
        assertThat(List.of(count("ingest.run"), count("trials.run"), count("trials.trial")))
                .containsOnly(1);
        assertThat(count("trials.audit where action = 'deleted' and via = 'service'"))
                .isOne();
        assertThat(find(unfinished).state()).isEqualTo(State.QUEUED);
    }

    @Test
    void aFullQueueTurnsAwayAllButRepeatsUntilARunEnds() throws Exception {
        var backlog = new Backlog(database, 2);
        UUID run = store.accept(Origin.http(OWNER, "first"), TRIAL, TASKS);
        backlog.requireRoom(Origin.http(OWNER, null));
        accept();

        backlog.requireRoom(Origin.http(OWNER, "first"));
        for (Origin origin : List.of(Origin.http(OWNER, null), Origin.http(OWNER, "other"))) {
            assertThatThrownBy(() -> backlog.requireRoom(origin))
                    .isInstanceOfSatisfying(WebApplicationException.class, full -> {
                        assertThat(full.getResponse().getStatus()).isEqualTo(429);
                        assertThat(full.getResponse().getHeaderString("Retry-After"))
                                .isEqualTo("5");
                    });
        }

        var looks = new AtomicInteger();
        backlog.awaitRoom(() -> {
            if (looks.incrementAndGet() == 3) {
                store.cancel(run, Actor.SERVICE);
            }
            return looks.get() > 3;
        });
        assertThat(looks).hasValue(3);
    }

    private UUID accept() {
        return store.accept(Origin.http(OWNER, null), TRIAL, TASKS);
    }

    private Run find(UUID run) {
        return queries.find(run).orElseThrow();
    }

    private List<ModelRequest> requests() {
        return drain().stream().map(event -> ModelRequest.decode(event.data())).toList();
    }

    private List<Event> drain() {
        return database.get(transaction -> {
            List<Outbox.Entry> entries = outbox.claim(transaction, 100);
            entries.forEach(entry -> outbox.remove(transaction, entry));
            return entries.stream().map(Outbox.Entry::event).toList();
        });
    }
}
