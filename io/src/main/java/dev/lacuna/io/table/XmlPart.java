package dev.lacuna.io.table;

import dev.lacuna.engine.input.Fault;
import dev.lacuna.engine.input.RefusedException;
import dev.lacuna.io.source.CountedStream;
import dev.lacuna.io.text.Encodings;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** One XML part of a workbook, walked element by element in bounded memory. */
final class XmlPart implements Closeable {
    /** In bytes or characters: a tag, a comment or a cell's text. Excel allows a cell 32,767. */
    private static final int LONGEST_PIECE = 1 << 20;

    /** Sheets pack about tenfold. Past the first megabytes, far more than that is a zip bomb. */
    private static final int TIGHTEST_PACKING = 200;

    private static final int DEEPEST = 64;

    /** The parser keeps every name that it meets. The standard has a few hundred for any one part. */
    private static final int MOST_NAMES = 1 << 12;

    private static final Pattern ESCAPE = Pattern.compile("_x(?!0000)(\\p{XDigit}{4})_");

    private final TableFile file;
    private final Content content;
    private final XMLStreamReader xml;
    private final Set<String> names = new HashSet<>();
    private long pieceStart;
    private int depth;

    XmlPart(TableFile file, ZipEntry entry, InputStream in) {
        this.file = file;
        file.requireUnpackedWithinLimit(entry.getSize());
        if (entry.getSize() > 4L * LONGEST_PIECE && entry.getSize() / TIGHTEST_PACKING > entry.getCompressedSize()) {
            throw file.refusal(Fault.of("The workbook unpacks to far more than any real one of its size."));
        }
        content = new Content(entry, in);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            // A reader, because the JDK's parser prints to stderr when it meets bytes that are not UTF-8.
            var marked = new PushbackInputStream(content, 4);
            byte[] head = marked.readNBytes(4);
            marked.unread(head);
            xml = factory.createXMLStreamReader(
                    Encodings.text(marked, Encodings.marked(head).orElse(StandardCharsets.UTF_8)));
        } catch (XMLStreamException | IOException e) {
            throw damaged();
        }
    }

    /** How many elements are open. */
    int depth() {
        return depth;
    }

    /** Moves to the next element within the one at this depth (0 for the whole part), if there is one. */
    boolean nextWithin(int parent) {
        while (depth >= parent) {
            int event = step();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    boolean is(String name) {
        return xml.getLocalName().equals(name);
    }

    /** Empty if there is none. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Reads to the end of a value or a string, and returns its runs of text without their phonetic guides. */
    String text() {
        var text = new StringBuilder();
        boolean inRun = is("v");
        boolean inGuide = false;
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (xml.hasName()) {
                boolean start = event == XMLStreamConstants.START_ELEMENT;
                inGuide = is("rPh") ? start : inGuide;
                inRun = start && is("t") && !inGuide;
            } else if (inRun && xml.isCharacters()) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                if (text.length() > LONGEST_PIECE) {
                    throw damaged();
                }
            }
        }
        return unescaped(text.toString());
    }

    /** A character that XML would lose is written as in {@code _x000D_}, and so is the underscore of such text. */
    static String unescaped(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        String plain = ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        return Encodings.hasHalfCharacter(plain) ? text : plain;
    }

    RefusedException damaged() {
        return file.damaged("workbook", "a part of it cannot be read");
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private int step() {
        pieceStart = content.count();
        int event;
        try {
            event = xml.next();
        } catch (XMLStreamException | MissingResourceException e) {
            throw damaged();
        }
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (event == XMLStreamConstants.START_ELEMENT) {
            noteNames();
        } else if (event == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            names.add(xml.getPITarget());
        } else if (event == XMLStreamConstants.ENTITY_REFERENCE) {
            names.add(xml.getLocalName());
        }
        if (depth > DEEPEST || names.size() > MOST_NAMES) {
            throw damaged();
        }
        return event;
    }

    private void noteNames() {
        note(xml.getPrefix(), xml.getLocalName());
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            note(xml.getAttributePrefix(i), xml.getAttributeLocalName(i));
        }
        for (int i = 0; i < xml.getNamespaceCount(); i++) {
            note(xml.getNamespacePrefix(i), String.valueOf(xml.getNamespaceURI(i)));
        }
    }

    private void note(@Nullable String prefix, String name) {
        names.add(prefix == null || prefix.isEmpty() ? name : prefix + ':' + name);
    }

    /** Holds the part to its declared size and checksum, which ZipFile does not. */
    private final class Content extends CountedStream {
        private final ZipEntry entry;
        private final CRC32 checksum = new CRC32();

        Content(ZipEntry entry, InputStream in) {
            super(in);
            this.entry = entry;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            checksum.update(buffer, offset, Math.max(read, 0));
            if (count() > entry.getSize()
                    || count() - pieceStart > LONGEST_PIECE
                    || (read < 0 && checksum.getValue() != entry.getCrc())) {
                throw damaged();
            }
            return read;
        }
    }
}
