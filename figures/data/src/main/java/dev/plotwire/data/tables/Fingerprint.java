package dev.plotwire.data.tables;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;

/**
 * The first and the last bytes that were read of a file. They show whether the file was overwritten, whatever its size
 * is now, and which other file is a copy of it.
 *
 * @param start the position of the first bytes, which is after any NUL padding
 * @param end the position after the last bytes
 */
@SuppressWarnings("ArrayRecordComponent")
record Fingerprint(long start, byte[] first, long end, byte[] last) {
    static final Fingerprint EMPTY = new Fingerprint(0, new byte[0], 0, new byte[0]);

    private static final int BYTES = 1024;

    /** Returns the fingerprint after some more bytes were read. */
    Fingerprint after(byte[] bytes, int at, int count) {
        int padding = 0;
        while (first.length == 0 && padding < count && bytes[at + padding] == 0) padding++;
        int ofNew = Math.min(count, BYTES);
        byte[] head = joined(first, bytes, at + padding, Math.min(count - padding, BYTES - first.length));
        byte[] kept = Arrays.copyOfRange(last, Math.max(0, last.length + ofNew - BYTES), last.length);
        return new Fingerprint(start + padding, head, end + count, joined(kept, bytes, at + count - ofNew, ofNew));
    }

    /** Returns whether a file has these bytes in the same places. */
    boolean isIn(FileChannel file) throws IOException {
        return Arrays.equals(read(file, start, first.length), first)
                && Arrays.equals(read(file, end - last.length, last.length), last);
    }

    /** Returns whether a file is too short, but could be the same text as it is being written again. */
    boolean isBegunIn(FileChannel file) throws IOException {
        byte[] found = read(file, start, first.length);
        return found.length > 0 && file.size() < end && Arrays.equals(found, Arrays.copyOf(first, found.length));
    }

    /** Reads a stream up to the end of these bytes, and returns whether it has them as far as it goes. */
    boolean skipIn(InputStream copy) throws IOException {
        boolean startsAlike = false;
        try {
            copy.skipNBytes(start);
            byte[] found = copy.readNBytes(first.length);
            startsAlike = found.length > 0 && Arrays.equals(found, Arrays.copyOf(first, found.length));
            if (!startsAlike) return false;
            long rest = end - start - first.length;
            int compared = (int) Math.min(rest, last.length);
            copy.skipNBytes(rest - compared);
            found = copy.readNBytes(compared);
            int from = last.length - compared;
            return Arrays.equals(found, 0, found.length, last, from, from + found.length);
        } catch (EOFException e) {
            // A copy lacks the lines that were written between the copying and the truncation.
            return startsAlike;
        }
    }

    private static byte[] read(FileChannel file, long position, int count) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(count);
        while (bytes.hasRemaining()) if (file.read(bytes, position + bytes.position()) < 0) break;
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    private static byte[] joined(byte[] before, byte[] more, int at, int count) {
        byte[] both = Arrays.copyOf(before, before.length + count);
        System.arraycopy(more, at, both, before.length, count);
        return both;
    }
}
