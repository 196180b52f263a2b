package dev.lacuna.io.table;

import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.source.CountedStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A zip archive as a package of parts (ECMA-376, part 2). A part is found through another's relationships, and its name
 * may be in any letter case.
 */
final class WorkbookParts implements Closeable {
    /** A workbook has a few for each sheet. */
    private static final int MOST_PARTS = 1 << 16;

    private static final int LONGEST_NAME = 256;

    /** Each part may unpack to the limit on a file. What is read of all of them may come to this many such parts. */
    private static final int FULL_PARTS = 3;

    /** @param part as {@link #open} takes it */
    record Relationship(String id, String type, String part) {}

    private final TableFile file;
    private final ZipFile zip;

    /** The names in the archive, by their {@link #canonical} ones. */
    private final Map<String, String> names = new HashMap<>();

    private long unpacked;

    private WorkbookParts(TableFile file, ZipFile zip) {
        this.file = file;
        this.zip = zip;
    }

    /** A zip archive is read from its end, so it goes through a private temporary file that is unlinked at once. */
    static WorkbookParts of(TableFile file, InputStream in) throws IOException {
        Path copy = Files.createTempFile("lacuna", ".xlsx");
        WorkbookParts parts;
        try (in) {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            int mode = ZipFile.OPEN_READ | ZipFile.OPEN_DELETE;
            parts = new WorkbookParts(file, new ZipFile(copy.toFile(), mode, StandardCharsets.ISO_8859_1));
        } catch (ZipException | EOFException | OutOfMemoryError e) {
            // ZipFile asks for one array of whatever length the list of parts claims, and nothing else is harmed.
            Files.deleteIfExists(copy);
            throw unlisted(file);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
        try {
            parts.list();
            return parts;
        } catch (IllegalArgumentException | RefusedException e) {
            // ZipFile throws the first for a name or a comment that is not the UTF-8 that it claims to be.
            parts.close();
            throw unlisted(file);
        }
    }

    boolean has(String part) {
        return names.containsKey(part);
    }

    XmlPart open(String part) throws IOException {
        ZipEntry entry = has(part) ? zip.getEntry(names.get(part)) : null;
        if (entry == null) {
            throw file.damaged("workbook", "a part of it is missing");
        }
        return new XmlPart(file, entry, new CountedStream(zip.getInputStream(entry)) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                unpacked += Math.max(read, 0);
                file.requireUnpackedWithinLimit(unpacked / FULL_PARTS);
                return read;
            }
        });
    }

    /** @param part empty for those of the package itself, which may have none */
    void relationships(String part, Consumer<Relationship> each) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        if (part.isEmpty() && !has(list)) {
            return;
        }
        try (XmlPart xml = open(list)) {
            while (xml.nextWithin(0)) {
                String type = xml.attribute("Type");
                String target = canonical(folder, xml.attribute("Target"));
                each.accept(new Relationship(xml.attribute("Id"), type.substring(type.lastIndexOf('/') + 1), target));
            }
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void list() {
        if (zip.size() > MOST_PARTS) {
            throw unlisted(file);
        }
        for (Enumeration<? extends ZipEntry> entries = zip.entries(); entries.hasMoreElements(); ) {
            ZipEntry entry = entries.nextElement();
            String name = entry.getName();
            String other =
                    entry.isDirectory() || name.length() > LONGEST_NAME ? null : names.put(canonical("", name), name);
            if (other != null && !other.equals(name)) {
                throw unlisted(file);
            }
        }
    }

    /** From the root, in lower case, with no escapes and no dots for folders. Some writers use backslashes. */
    private static String canonical(String folder, String target) {
        String path = unescaped(target).replace('\\', '/').toLowerCase(Locale.ROOT);
        var segments = new ArrayDeque<String>();
        for (String segment : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
            if (segment.equals("..")) {
                segments.pollLast();
            } else if (!segment.isEmpty() && !segment.equals(".")) {
                segments.add(segment);
            }
        }
        return String.join("/", segments);
    }

    private static String unescaped(String target) {
        try {
            return URLDecoder.decode(target.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notAnEscape) {
            return target;
        }
    }

    private static RefusedException unlisted(TableFile file) {
        return file.damaged("workbook", "its list of parts cannot be read");
    }
}
