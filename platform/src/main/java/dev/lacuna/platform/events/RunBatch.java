package dev.lacuna.platform.events;

import dev.lacuna.engine.run.Batch;
import java.nio.ByteBuffer;
import java.util.UUID;

/**
 * A run's batch of draws or of imputations. On the wire and in the database, big-endian: a version byte, the run's id
 * in 16 bytes, then round, task, index and count as 32-bit integers, then that many doubles.
 */
public record RunBatch(UUID run, int round, Batch batch) {
    static final String MEDIA_TYPE = "application/octet-stream";

    /** Draws are stored, so this must also rise when the engine changes what a batch's values mean. */
    private static final byte VERSION = 1;

    private static final int HEADER_BYTES = 1 + 2 * Long.BYTES + 4 * Integer.BYTES;

    public static RunBatch decode(byte[] data) {
        ByteBuffer in = ByteBuffer.wrap(data);
        if (data.length < HEADER_BYTES) {
            throw new UndecodableException("The data are too short for a batch.");
        }
        int version = Byte.toUnsignedInt(in.get());
        if (version != VERSION) {
            throw new UndecodableException(
                    "The batch has version " + version + ", and this Lacuna reads version " + VERSION + ".");
        }
        var run = new UUID(in.getLong(), in.getLong());
        int round = in.getInt();
        int task = in.getInt();
        int index = in.getInt();
        int count = in.getInt();
        if (round < 0 || task < 0 || index < 0 || (long) count * Double.BYTES != in.remaining()) {
            throw new UndecodableException("The batch is cut short or corrupt.");
        }
        double[] values = new double[count];
        in.asDoubleBuffer().get(values);
        return new RunBatch(run, round, new Batch(task, index, values));
    }

    public byte[] encode() {
        double[] values = batch.values();
        ByteBuffer out = ByteBuffer.allocate(HEADER_BYTES + values.length * Double.BYTES)
                .put(VERSION)
                .putLong(run.getMostSignificantBits())
                .putLong(run.getLeastSignificantBits())
                .putInt(round)
                .putInt(batch.task())
                .putInt(batch.index())
                .putInt(values.length);
        out.asDoubleBuffer().put(values);
        return out.array();
    }

    public Event asDraws() {
        return Event.bySlot(Topic.DRAWS, run, batch.task() + batch.index(), name(), encode());
    }

    String name() {
        return batch.task() + "." + batch.index();
    }
}
