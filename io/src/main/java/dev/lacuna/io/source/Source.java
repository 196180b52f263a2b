package dev.lacuna.io.source;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.Limit;
import dev.lacuna.engine.input.Limits;
import dev.lacuna.engine.input.RefusedException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** A named stream of bytes that can be opened again. The name is only for messages. */
public final class Source {
    private final String name;
    private final Content content;

    private Source(String name, Content content) {
        this.name = name;
        this.content = content;
    }

    public static Source of(Path path) {
        return of(Objects.requireNonNullElse(path.getFileName(), path).toString(), path);
    }

    public static Source of(String name, Path path) {
        return new Source(name, new OnDisk(path));
    }

    public static Source of(String name, byte[] bytes) {
        return new Source(name, new InMemory(bytes));
    }

    public String name() {
        return name;
    }

    public InputStream open() throws IOException {
        return content.open();
    }

    /** False for a pipe, which is empty or waits for ever when it is opened again. */
    public boolean canBeReread() {
        return !(content instanceof OnDisk file) || Files.isRegularFile(file.path());
    }

    /** A stream that throws {@link RefusedException} as soon as it is known to be longer than the limit. */
    public InputStream open(Limit limit, Limits limits) throws IOException {
        requireWithin(limit, limits, content.size());
        // A pipe has no size, so count as well.
        return new CountedStream(open()) {

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                requireWithin(limit, limits, count());
                return read;
            }
        };
    }

    /** The refusal for a failure to read. It leaves out the path, which may be a server's own. */
    public RefusedException unreadable(IOException cause) {
        String message = cause instanceof NoSuchFileException
                ? "The file does not exist."
                : cause instanceof AccessDeniedException
                        ? "There is no permission to read the file."
                        : "The file cannot be read. Is it a folder?";
        return refusal(Fault.of(message));
    }

    /** A refusal for one fault of this file. */
    public RefusedException refusal(Fault fault) {
        return new RefusedException(List.of(fault.inFile(name)));
    }

    private void requireWithin(Limit limit, Limits limits, long size) {
        Optional<Fault> beyond = limits.check(limit, size);
        if (beyond.isPresent()) {
            throw refusal(beyond.get());
        }
    }

    private sealed interface Content {
        InputStream open() throws IOException;

        long size() throws IOException;
    }

    private record OnDisk(Path path) implements Content {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }

        @Override
        public long size() throws IOException {
            return Files.size(path);
        }
    }

    private record InMemory(byte[] bytes) implements Content {
        @Override
        public InputStream open() {
            return new ByteArrayInputStream(bytes);
        }

        @Override
        public long size() {
            return bytes.length;
        }
    }
}
