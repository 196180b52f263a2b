package dev.lacuna.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A table saved as sas7bdat, from the format's published layout. As in {@link Saved}, N* columns are numeric. */
@SuppressWarnings("ByteBufferBackingArray") // Every buffer is allocated here.
final class SasFile {
    enum Compression {
        NONE,
        CHAR,
        BINARY
    }

    private static final int HEADER = 1024;
    private static final int PAGE = 4096;
    private static final int TEXT_LENGTH = 16;

    int word = 4;
    ByteOrder order = ByteOrder.LITTLE_ENDIAN;
    Compression compression = Compression.NONE;
    String release = "9.0401M5";

    /** What follows pointers that end between multiples of 8. SAS leaves any bytes there. */
    byte[] padding = {8, 0, 1, 0};

    /** Rows, from 0, that are stored but marked as deleted. */
    Set<Integer> deleted = Set.of();

    int undeclaredDeletions;

    /** Whether the first column was renamed, so that its name is on a page after the rows. */
    boolean renamed;

    /** Rows of a compressed file that an update moved to the end. */
    Set<Integer> moved = Set.of();

    private record Block(byte[] bytes, int flags) {}

    private final List<String> names;
    private final List<List<String>> rows;
    private final List<byte[]> pages = new ArrayList<>();

    SasFile(List<List<String>> table) {
        names = table.get(0);
        rows = table.subList(1, table.size());
    }

    byte[] bytes() {
        pages.clear();
        if (compression == Compression.NONE) {
            plainPages();
        } else {
            packedPages();
        }
        if (renamed) {
            pages.add(page(0x400, List.of(text(names.subList(0, 1))), 0, 0));
        }
        ByteBuffer file = buffer(HEADER + PAGE * pages.size());
        int shift = word - 4;
        file.put(12, HexFormat.of().parseHex("c2ea8160b31411cfbd92080009c7318c181f1011"));
        file.put(32, (byte) (word == 8 ? 0x33 : 0x22)).put(35, file.get(32));
        file.put(37, (byte) (order == ByteOrder.LITTLE_ENDIAN ? 1 : 0)).put(70, (byte) 20);
        file.putInt(196 + shift, HEADER).putInt(200 + shift, PAGE);
        putWord(file, 204 + shift, pages.size());
        file.put(216 + 2 * shift, release.getBytes(ISO_8859_1)).position(HEADER);
        pages.forEach(file::put);
        return file.array();
    }

    private void plainPages() {
        List<Block> blocks = descriptions();
        for (int first = 0; first == 0 || first < rows.size(); blocks = List.of()) {
            int room =
                    PAGE - 4 * word - 12 - blocks.stream().mapToInt(this::size).sum();
            int count = Math.min(rows.size() - first, 8 * room / (8 * rowLength() + 1) - 1);
            pages.add(page(blocks.isEmpty() ? 0x100 : 0x200, blocks, first, count));
            first += count;
        }
    }

    private void packedPages() {
        var blocks = new ArrayList<>(descriptions());
        var last = new ArrayList<Block>();
        for (int row = 0; row < rows.size(); row++) {
            byte[] plain = row(row);
            byte[] packed = compression == Compression.CHAR ? runLengths(plain) : ross(plain);
            // Every fifth row stands for one that would not shrink.
            var block = row % 5 == 4 || packed.length >= plain.length ? new Block(plain, 0) : new Block(packed, 4);
            if (moved.contains(row)) {
                last.add(new Block(block.bytes(), block.flags() | 2));
            }
            blocks.add(
                    moved.contains(row)
                            ? new Block(new byte[1], 3)
                            : new Block(block.bytes(), block.flags() | (deleted.contains(row) ? 1 : 0)));
        }
        blocks.addAll(last);
        while (!blocks.isEmpty()) {
            int count = 0;
            for (int room = PAGE - 4 * word - 8; count < blocks.size() && size(blocks.get(count)) <= room; count++) {
                room -= size(blocks.get(count));
            }
            List<Block> some = blocks.subList(0, count);
            pages.add(page(some.stream().anyMatch(block -> block.flags() == 5) ? 0x80 : 0, some, 0, 0));
            some.clear();
        }
        pages.add(1, page(0x9000, List.of(), 0, 0));
    }

    private byte[] page(int type, List<Block> blocks, int first, int count) {
        ByteBuffer page = buffer(PAGE);
        int at = 4 * word + 8;
        int low = PAGE;
        for (Block block : blocks) {
            low -= block.bytes().length;
            page.put(low, block.bytes());
            putWord(page, at, low);
            putWord(page, at + word, block.bytes().length);
            page.put(at + 2 * word, (byte) block.flags()).put(at + 2 * word + 1, (byte) 1);
            at += 3 * word;
        }
        page.position(at).put(count > 0 && at % 8 != 0 ? padding : new byte[0]);
        int flags = low - (count + 7) / 8;
        int marked = type;
        for (int row = 0; row < count; row++) {
            page.put(row(first + row));
            if (deleted.contains(first + row)) {
                page.put(flags + row / 8, (byte) (page.get(flags + row / 8) | 0x80 >> (row % 8)));
                marked |= 0x80;
            }
        }
        putWord(page, 3 * word, flags - page.position());
        page.putShort(4 * word, (short) marked).putShort(4 * word + 2, (short) (blocks.size() + count));
        return page.putShort(4 * word + 4, (short) blocks.size()).array();
    }

    /** An odd number of them, so that a file of 32 bits needs padding. */
    private List<Block> descriptions() {
        ByteBuffer size = signed(0xF7F7F7F7, 82 * word + 152);
        putWord(size, 5 * word, rowLength());
        putWord(size, 6 * word, rows.size());
        putWord(size, 7 * word, deleted.size() - undeclaredDeletions);
        size.putShort(82 * word + 36, (short) 12)
                .putShort(82 * word + 38, (short) (compression == Compression.NONE ? 0 : 8));
        ByteBuffer count = signed(0xF6F6F6F6, 3 * word);
        putWord(count, word, names.size());
        ByteBuffer places = signed(0xFFFFFFFF, 2 * word + 12 + 8 * names.size());
        ByteBuffer attributes = signed(0xFFFFFFFC, 2 * word + 12 + (word + 8) * names.size());
        for (int column = 0, start = 0; column < names.size(); start += length(column++)) {
            places.position(word + 8 + 8 * column).putShort((short) (renamed && column == 0 ? 1 : 0));
            places.putShort((short) (20 + 32 * column))
                    .putShort((short) names.get(column).length());
            int at = word + 8 + (word + 8) * column;
            putWord(attributes, at, start);
            attributes.putInt(at + word, length(column)).put(at + word + 6, (byte) (length(column) == 8 ? 1 : 2));
        }
        var blocks = new ArrayList<>(List.of(
                block(size),
                block(count),
                text(
                        renamed
                                ? names.stream()
                                        .map(name -> name.equals(names.get(0)) ? "OLD" : name)
                                        .toList()
                                : names),
                block(places),
                block(attributes)));
        names.forEach(name -> blocks.add(block(signed(0xFFFFFBFE, 3 * word + 40))));
        if (blocks.size() % 2 == 0) {
            blocks.add(new Block(new byte[0], 1));
        }
        return blocks;
    }

    private Block text(List<String> texts) {
        ByteBuffer text = signed(0xFFFFFFFD, 2 * word + 24 + 32 * texts.size());
        text.putShort(word, (short) (20 + 32 * texts.size()));
        text.put(word + 12, (compression == Compression.CHAR ? "SASYZCRL" : "SASYZCR2").getBytes(ISO_8859_1));
        for (int i = 0; i < texts.size(); i++) {
            text.put(word + 20 + 32 * i, texts.get(i).getBytes(ISO_8859_1));
        }
        return block(text);
    }

    private byte[] row(int index) {
        ByteBuffer row = buffer(rowLength());
        for (int column = 0; column < names.size(); column++) {
            String cell = rows.get(index).get(column);
            if (length(column) == 8) {
                row.putLong(cell.isEmpty() ? 0xFFFFFE0000000000L : Double.doubleToLongBits(Double.parseDouble(cell)));
            } else {
                row.put((cell + " ".repeat(length(column))).getBytes(UTF_8), 0, length(column));
            }
        }
        return row.array();
    }

    private static byte[] runLengths(byte[] row) {
        var out = new ByteArrayOutputStream();
        for (int at = 0; at < row.length; ) {
            int run = run(row, at);
            int special = "@ \0".indexOf(row[at]);
            if (run >= 18) {
                out.writeBytes(new byte[] {(byte) (0x40 | (run - 18) >> 8), (byte) (run - 18), row[at]});
            } else if (run >= 3) {
                out.writeBytes(
                        special < 0
                                ? new byte[] {(byte) (0xC0 + run - 3), row[at]}
                                : new byte[] {(byte) (0xD0 + 16 * special + run - 2)});
            } else {
                while (run < 64 && at + run < row.length && run(row, at + run) < 3) {
                    run++;
                }
                out.write(0x80 + run - 1);
                out.write(row, at, run);
            }
            at += run;
        }
        return out.toByteArray();
    }

    private static byte[] ross(byte[] row) {
        ByteBuffer out = ByteBuffer.allocate(2 * row.length + 2);
        for (int at = 0; at < row.length; ) {
            int place = out.position();
            int flags = 0;
            out.putShort((short) 0);
            for (int flag = 0x8000; flag != 0 && at < row.length; flag >>= 1) {
                int run = run(row, at);
                if (run >= 19) {
                    out.put((byte) (0x10 | ((run - 19) & 15)))
                            .put((byte) ((run - 19) >> 4))
                            .put(row[at]);
                } else if (run >= 3) {
                    out.put((byte) (run - 3)).put(row[at]);
                } else {
                    out.put(row[at]);
                    run = 1;
                }
                flags |= run > 1 ? flag : 0;
                at += run;
            }
            out.putShort(place, (short) flags);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static int run(byte[] row, int start) {
        int end = start;
        while (end < row.length && row[end] == row[start]) {
            end++;
        }
        return end - start;
    }

    private int size(Block block) {
        return block.bytes().length + 3 * word;
    }

    private int length(int column) {
        String name = names.get(column);
        return name.startsWith("N") ? 8 : name.equals("LONG") ? 400 : TEXT_LENGTH;
    }

    private int rowLength() {
        return IntStream.range(0, names.size()).map(this::length).sum();
    }

    private ByteBuffer signed(int signature, int length) {
        ByteBuffer bytes = buffer(length);
        if (signature < 0xFFFF0000) {
            return bytes.putInt(0, signature);
        }
        putWord(bytes, 0, signature);
        return bytes;
    }

    private static Block block(ByteBuffer bytes) {
        return new Block(bytes.array(), 0);
    }

    private void putWord(ByteBuffer bytes, int at, int value) {
        if (word == 8) {
            bytes.putLong(at, value);
        } else {
            bytes.putInt(at, value);
        }
    }

    private ByteBuffer buffer(int length) {
        return ByteBuffer.allocate(length).order(order);
    }
}
