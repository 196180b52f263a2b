package dev.lacuna.io.source;

import java.io.IOException;
import java.io.InputStream;

/** A stream that knows how many bytes it has given. Every read goes through {@link #read(byte[], int, int)}. */
public class CountedStream extends InputStream {
    private final InputStream in;
    private long count;

    public CountedStream(InputStream in) {
        this.in = in;
    }

    public final long count() {
        return count;
    }

    @Override
    public final int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = in.read(buffer, offset, length);
        count += Math.max(read, 0);
        return read;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
