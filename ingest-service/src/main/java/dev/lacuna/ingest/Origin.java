package dev.lacuna.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.platform.kafka.Received;
import dev.lacuna.platform.store.Sha256;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a submission came from.
 *
 * @param idempotency the same for every repeat of the submission
 * @param reportKey the key for its report, if not the run's id
 * @param correlation its CloudEvents id
 */
record Origin(@Nullable String idempotency, byte @Nullable [] reportKey, byte @Nullable [] correlation) {
    /** Anything longer is not echoed, so that a report always fits in a record. */
    private static final int LONGEST_ECHO = 1 << 16;

    static Origin http(@Nullable String idempotencyKey) {
        boolean keyed = idempotencyKey != null && !idempotencyKey.isBlank();
        return new Origin(keyed ? identity("http", String.valueOf(idempotencyKey)) : null, null, null);
    }

    static Origin kafka(Received received) {
        Optional<String> id = received.header("ce_id").filter(text -> !text.isEmpty());
        String idempotency = id.flatMap(
                        event -> received.header("ce_source").map(source -> identity("event", source, event)))
                .or(() -> received.key().filter(key -> key.length > 0).map(key -> identity("key", Sha256.of(key))))
                // With neither, only a redelivery of the very record is a repeat.
                .orElseGet(() -> identity(
                        "record",
                        received.position(),
                        String.valueOf(received.record().timestamp())));
        return new Origin(idempotency, echo(received.key()), echo(id.map(text -> text.getBytes(UTF_8))));
    }

    /** A refusal does not use up the sender's key: only the same content under the same key repeats it. */
    Origin refused(String fingerprint) {
        return new Origin(identity("refused", String.valueOf(idempotency), fingerprint), reportKey, correlation);
    }

    private static byte @Nullable [] echo(Optional<byte[]> bytes) {
        return bytes.filter(value -> value.length <= LONGEST_ECHO).orElse(null);
    }

    private static String identity(String... parts) {
        return Sha256.of(Arrays.stream(parts)
                .map(part -> part.length() + ":" + part)
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    }
}
