package dev.lacuna.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.platform.access.Actor;
import dev.lacuna.platform.access.Names;
import dev.lacuna.platform.access.Owner;
import dev.lacuna.platform.kafka.Received;
import dev.lacuna.platform.store.Sha256;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where a submission came from.
 *
 * @param idempotency the same for every repeat of the submission by its sender, for its group
 * @param reportKey the key for its report, if not the run's id
 * @param correlation its CloudEvents id
 */
record Origin(Owner owner, @Nullable String idempotency, byte @Nullable [] reportKey, byte @Nullable [] correlation) {
    /** Anything longer is not echoed, so that a report always fits in a record. */
    private static final int LONGEST_ECHO = 1 << 16;

    private static final String GROUP_HEADER = "ce_group";

    static Origin http(Owner owner, @Nullable String idempotencyKey) {
        String key = idempotencyKey == null || idempotencyKey.isBlank()
                ? null
                : identity("http", owner.submitter().name(), owner.group(), idempotencyKey);
        return new Origin(owner, key, null, null);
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
        var owner = new Owner(new Actor(Actor.Via.KAFKA, name(received, "ce_source")), name(received, GROUP_HEADER));
        return new Origin(
                owner,
                identity(owner.group(), idempotency),
                echo(received.key()),
                echo(id.map(text -> text.getBytes(UTF_8))));
    }

    /** @throws RefusedException if the record names a group that nobody can be in */
    static void checkGroup(Received received) {
        if (received.header(GROUP_HEADER).isPresent() && name(received, GROUP_HEADER) == null) {
            throw new RefusedException(
                    List.of(Fault.of("The header " + GROUP_HEADER + " must have " + Names.RULE + ".")));
        }
    }

    /** A refusal does not use up the sender's key: only the same content under the same key repeats it. */
    Origin refused(String fingerprint) {
        return new Origin(owner, identity("refused", String.valueOf(idempotency), fingerprint), reportKey, correlation);
    }

    private static @Nullable String name(Received received, String header) {
        return received.header(header).filter(Names::isValid).orElse(null);
    }

    private static byte @Nullable [] echo(Optional<byte[]> bytes) {
        return bytes.filter(value -> value.length <= LONGEST_ECHO).orElse(null);
    }

    private static String identity(@Nullable String... parts) {
        return Sha256.of(Arrays.stream(parts)
                .map(part -> part == null ? "-" : part.length() + ":" + part)
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    }
}
