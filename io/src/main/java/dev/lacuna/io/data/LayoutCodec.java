package dev.lacuna.io.data;

import dev.lacuna.engine.trial.Layout;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;

/** The bytes of one kind of {@link Layout}. They are part of {@code dataSha256}, so they must never change. */
public interface LayoutCodec {
    /** Precedes its bytes in a stored trial. 1 and 2 are the trial's own. */
    byte tag();

    boolean writes(Layout layout);

    void write(DataOutputStream out, Layout layout) throws IOException;

    Layout read(ByteBuffer in, int subjects);
}
