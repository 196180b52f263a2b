package dev.lacuna.platform.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lacuna.engine.run.Batch;
import dev.lacuna.platform.kafka.Received;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Queued events outlive an upgrade, so their bytes are written out here. */
class CodecsTest {
    private static final UUID RUN = UUID.fromString("00112233-4455-6677-8899-aabbccddeeff");
    private static final byte[] BATCH = HexFormat.of()
            .parseHex("01" + "00112233445566778899aabbccddeeff" + "00000001" + "00000005" + "00000102" + "00000003"
                    + "3ff8000000000000" + "8000000000000000" + "7ff8000000000000");

    @Test
    void aBatchKeepsEveryBit() {
        double[] values = {1.5, -0.0, Double.NaN};
        assertThat(new RunBatch(RUN, 1, new Batch(5, 258, values)).encode()).isEqualTo(BATCH);
        assertThat(RunBatch.decode(BATCH).encode()).isEqualTo(BATCH);
    }

    @Test
    void aBatchOfAnotherLengthOrVersionIsUndecodable() {
        for (int length = 0; length <= BATCH.length + 8; length++) {
            byte[] resized = Arrays.copyOf(BATCH, length);
            if (length == BATCH.length) {
                resized[0] = 2;
            }
            assertThatThrownBy(() -> RunBatch.decode(resized)).isInstanceOf(UndecodableException.class);
        }
    }

    @Test
    void aLaterVersionIsRefusedByName() {
        byte[] batch = BATCH.clone();
        batch[0] = 2;
        assertThatThrownBy(() -> RunBatch.decode(batch)).hasMessageContaining("has version 2");

        assertThatThrownBy(ofType(Topic.STATUS, "dev.lacuna.status.v2")::data).hasMessageContaining("status.v2");
        assertThatThrownBy(ofType(Topic.STATUS, "dev.lacuna.status.vsecret")::data)
                .hasMessageNotContaining("secret");
        assertThatThrownBy(ofType(Topic.SUBMISSIONS, "dev.lacuna.submission.v2")::refuseOtherVersion)
                .hasMessageContaining("submission.v2");
        assertThatNoException().isThrownBy(ofType(Topic.SUBMISSIONS, "org.example.export.v2")::refuseOtherVersion);
    }

    private static Received ofType(Topic topic, String type) {
        var record = new ConsumerRecord<>(topic.baseName(), 0, 0, new byte[0], new byte[0]);
        record.headers().add("ce_type", type.getBytes(UTF_8));
        return new Received(topic, record);
    }

    @Test
    void imputationsFollowTheirDraws() {
        byte[] data = HexFormat.of()
                .parseHex("00000039" + HexFormat.of().formatHex(BATCH) + "01" + "00112233445566778899aabbccddeeff"
                        + "00000001" + "00000005" + "00000102" + "00000001" + "4000000000000000");

        var batch = ImputedBatch.of(RunBatch.decode(BATCH), new Batch(5, 258, new double[] {2}));

        assertThat(batch.toEvent().data()).isEqualTo(data);
        assertThat(ImputedBatch.decode(data).toEvent().data()).isEqualTo(data);
        for (int length = 0; length < data.length; length++) {
            byte[] cut = Arrays.copyOf(data, length);
            assertThatThrownBy(() -> ImputedBatch.decode(cut)).isInstanceOf(UndecodableException.class);
        }
    }

    @Test
    void aRequestIsJsonToWhichKeysMayBeAdded() {
        var request = new ModelRequest(RUN, 1, 5);
        String json = "{\"run\":\"" + RUN + "\",\"round\":1,\"task\":5";

        assertThat(request.toEvent().data()).asString(UTF_8).isEqualTo(json + "}");
        assertThat(ModelRequest.decode((json + ",\"later\":0}").getBytes(UTF_8)))
                .isEqualTo(request);
    }

    @Test
    void eachStatusIsJson() {
        assertWritten(new Status.Progress(RUN, 3), "progress", "\"done\":3");
        assertWritten(new Status.RoundWanted(RUN, 2), "round-wanted", "\"round\":2");
        assertWritten(new Status.Succeeded(RUN, "{}".getBytes(UTF_8)), "succeeded", "\"results\":\"e30=\"");
        assertWritten(
                new Status.Failed(RUN, new Failure(Failure.Kind.FIT, "Singular.")),
                "failed",
                "\"failure\":{\"kind\":\"fit\",\"message\":\"Singular.\"}");
    }

    @Test
    void everyStatusFitsInARecord() {
        var largestResults = new Status.Succeeded(RUN, new byte[Topic.MAX_RECORD_BYTES / 2]);
        var hugeResults = new Status.Succeeded(RUN, new byte[Topic.MAX_RECORD_BYTES]);
        var hugeFailure = new Status.Failed(RUN, new Failure(Failure.Kind.FIT, "x".repeat(Topic.MAX_RECORD_BYTES)));

        assertThat(largestResults.results()).isNotEmpty();
        for (Status status : new Status[] {largestResults, hugeResults, hugeFailure}) {
            assertThat(status.toEvent().data().length).isLessThan(Topic.MAX_RECORD_BYTES * 3 / 4);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "secret",
                "{}",
                "{\"status\":\"secret\"}",
                "{\"status\":\"progress\",\"done\":1}",
                "{\"status\":\"progress\",\"run\":\"secret\",\"done\":1}"
            })
    void badJsonIsUndecodableAndIsNotQuoted(String json) {
        assertThatThrownBy(() -> Status.decode(json.getBytes(UTF_8)))
                .isInstanceOf(UndecodableException.class)
                .hasMessageNotContaining("secret")
                .hasNoCause();
    }

    private static void assertWritten(Status status, String name, String fields) {
        byte[] json = ("{\"status\":\"" + name + "\",\"run\":\"" + RUN + "\"," + fields + "}").getBytes(UTF_8);
        assertThat(status.toEvent().data()).asString(UTF_8).isEqualTo(new String(json, UTF_8));
        assertThat(Status.decode(json)).usingRecursiveComparison().isEqualTo(status);
    }
}
