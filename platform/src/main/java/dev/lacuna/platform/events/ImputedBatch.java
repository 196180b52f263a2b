package dev.lacuna.platform.events;

import dev.lacuna.engine.run.Batch;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A batch of imputations with the draws that gave it, so that reporting stores both or neither. On the wire: the
 * length of the first in 32 bits, then each as a {@link RunBatch}.
 */
public record ImputedBatch(RunBatch draws, RunBatch imputations) {

    public static ImputedBatch of(RunBatch draws, Batch imputations) {
        return new ImputedBatch(draws, new RunBatch(draws.run(), draws.round(), imputations));
    }

    public static ImputedBatch decode(byte[] data) {
        int length = data.length < Integer.BYTES ? -1 : ByteBuffer.wrap(data).getInt();
        if (length < 0 || length > data.length - Integer.BYTES) {
            throw new UndecodableException("The data are not a batch of draws followed by its imputations.");
        }
        int split = Integer.BYTES + length;
        return new ImputedBatch(
                RunBatch.decode(Arrays.copyOfRange(data, Integer.BYTES, split)),
                RunBatch.decode(Arrays.copyOfRange(data, split, data.length)));
    }

    public Event toEvent() {
        byte[] first = draws.encode();
        byte[] second = imputations.encode();
        ByteBuffer data = ByteBuffer.allocate(Integer.BYTES + first.length + second.length)
                .putInt(first.length)
                .put(first)
                .put(second);
        return Event.byRun(Topic.IMPUTATIONS, draws.run(), draws.name(), data.array());
    }
}
