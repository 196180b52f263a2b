package dev.lacuna.io.table;

import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.source.CountedStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** The content of a gzip or zlib file, held to the same limit as a plain one. */
final class Unpacked extends CountedStream {
    private final TableFile file;

    private Unpacked(TableFile file, InputStream in) {
        super(in);
        this.file = file;
    }

    static InputStream open(TableFile file, InputStream packed, boolean gzip) throws IOException {
        // GZIPInputStream would silently stop between the members of a file if no byte were "available".
        var eager = new CountedStream(packed) {
            @Override
            public int available() {
                return 1;
            }
        };
        try {
            return new Unpacked(file, gzip ? new GZIPInputStream(eager, 1 << 13) : new InflaterInputStream(eager));
        } catch (ZipException | EOFException e) {
            throw damaged(file);
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
            int read = super.read(buffer, offset, length);
            file.requireUnpackedWithinLimit(count());
            return read;
        } catch (ZipException | EOFException e) {
            throw damaged(file);
        }
    }

    private static RefusedException damaged(TableFile file) {
        return file.damaged("compressed file", "it cannot be unpacked to its end");
    }
}
