package dev.lacuna.platform.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lacuna.platform.events.Lane;
import dev.lacuna.platform.events.RunIds;
import dev.lacuna.platform.events.Topic;
import dev.lacuna.platform.events.UndecodableException;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;

/** A record as it came from a topic, with nothing yet known of its content. */
public record Received(Topic topic, ConsumerRecord<byte[], byte[]> record) {
    static final String TYPE = "ce_type";
    static final String SUBJECT = "ce_subject";

    public Optional<String> header(String name) {
        return Optional.ofNullable(record.headers().lastHeader(name))
                .map(Header::value)
                .map(value -> new String(value, UTF_8));
    }

    public Optional<byte[]> key() {
        return Optional.ofNullable(record.key());
    }

    /** The value, which is empty for a tombstone. */
    public byte[] value() {
        return record.value() == null ? new byte[0] : record.value();
    }

    /** The value of an event of the type and version that this topic carries. */
    public byte[] data() {
        refuseOtherVersion();
        if (!header(TYPE).equals(Optional.of(topic.type()))) {
            throw new UndecodableException("The record is not a CloudEvent of type " + topic.type() + ".");
        }
        return value();
    }

    /** @throws UndecodableException if the record says that it is another version of this topic's event */
    public void refuseOtherVersion() {
        String type = header(TYPE).orElse("");
        String stem = topic.type().substring(0, topic.type().lastIndexOf('v') + 1);
        if (!type.equals(topic.type()) && type.matches(Pattern.quote(stem) + "[0-9]{1,4}")) {
            throw new UndecodableException(
                    "The record has the type " + type + ", and this Lacuna reads " + topic.type() + ".");
        }
    }

    /** The run that the event is about. It is in a header, so it is known even when the data cannot be read. */
    public Optional<UUID> run() {
        return header(SUBJECT).flatMap(RunIds::parse);
    }

    /** What the record leads to stays in this lane. */
    public Lane lane() {
        return topic.lane();
    }

    /** Where the record lies. */
    public String position() {
        return record.topic() + "-" + record.partition() + "@" + record.offset();
    }

    @Override
    public String toString() {
        return position();
    }
}
