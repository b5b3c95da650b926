package dev.plotwire.data.tables;

import dev.plotwire.data.internal.BlockStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One open file of a log, under whatever name it has by now. It ends where the file does, until that grows. */
final class LogFile extends BlockStream {
    private static final int SCANNED_BYTES = 1 << 16;

    /** No copy of this file is older. At first it is when the file had last been changed as it was opened. */
    FileTime copiedSince;

    private final FileChannel channel;
    private final @Nullable Object identity;
    private Fingerprint read = Fingerprint.EMPTY;
    private InputStream ahead = InputStream.nullInputStream();
    private boolean isOverwritten;
    /** Where the NULs end that were seen after the last text. */
    private long paddingEnd;

    private LogFile(FileChannel channel, BasicFileAttributes attributes) {
        super(InputStream.nullInputStream());
        this.channel = channel;
        identity = attributes.fileKey();
        copiedSince = attributes.lastModifiedTime();
    }

    static LogFile open(Path name) throws IOException {
        // If the name moves on in between, the file is opened once more and known by its content.
        BasicFileAttributes attributes = Files.readAttributes(name, BasicFileAttributes.class);
        return new LogFile(FileChannel.open(name), attributes);
    }

    Fingerprint fingerprint() {
        return read;
    }

    /** Takes the first bytes ahead of {@link #read}, so that a truncation from now on is noticed. */
    void readAhead() throws IOException {
        byte[] bytes = new byte[SCANNED_BYTES];
        ahead = new ByteArrayInputStream(bytes, 0, Math.max(0, read(bytes, 0, bytes.length)));
    }

    /** Returns whether what was read is gone from the file. Nothing more is read then. */
    boolean isOverwritten() {
        return isOverwritten;
    }

    /** Returns whether the name still leads here. Where files have no identity, as on Windows, the size tells. */
    boolean isAt(Path name) throws IOException {
        long before = channel.size();
        BasicFileAttributes now = Files.readAttributes(name, BasicFileAttributes.class);
        return identity != null
                ? Objects.equals(identity, now.fileKey())
                : before <= now.size() && now.size() <= channel.size();
    }

    /** Returns whether this file starts with all that was read of an earlier one. */
    boolean startsAs(Fingerprint earlier) throws IOException {
        return earlier.end() > 0 && earlier.isIn(channel);
    }

    /** Goes on where an earlier file with the same start was left. */
    void resume(Fingerprint earlier) {
        read = earlier;
    }

    boolean mayRepeat(Fingerprint earlier) throws IOException {
        return earlier.isBegunIn(channel);
    }

    @Override
    public int available() throws IOException {
        return isOverwritten ? 0 : (int) Math.max(0, Math.min(channel.size() - read.end(), Integer.MAX_VALUE));
    }

    @Override
    public int read(byte[] target, int at, int length) throws IOException {
        if (ahead.available() > 0) return ahead.read(target, at, length);
        int count = Math.max(0, channel.read(ByteBuffer.wrap(target, at, length), read.end()));
        // The check comes second, so that a truncation just before the read cannot slip through.
        isOverwritten = isOverwritten || !read.isIn(channel);
        if (isOverwritten) return -1;
        int text = count;
        while (text > 0 && target[at + text - 1] == 0) text--;
        if (text > 0 && text < count && isUtf16(target, at, count) && (read.end() + text) % 2 == 1) text++;
        // NULs at the end may be room that is yet to be filled, so they are read only once text follows them.
        if (text == 0 && count > 0 && hasTextAfter(read.end() + count)) text = count;
        if (text == 0) return -1;
        read = read.after(target, at, text);
        return text;
    }

    /** In little-endian UTF-16, every line ends with a byte of 0. */
    private boolean isUtf16(byte[] bytes, int at, int count) {
        byte[] first = read.after(bytes, at, count).first();
        return first.length > 1 && (first[1] == 0 || (first[0] == (byte) 0xff && first[1] == (byte) 0xfe));
    }

    private boolean hasTextAfter(long position) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(SCANNED_BYTES);
        paddingEnd = Math.max(paddingEnd, position);
        for (int count; (count = channel.read(bytes.clear(), paddingEnd)) > 0; paddingEnd += count)
            for (int i = 0; i < count; i++) if (bytes.get(i) != 0) return true;
        return false;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
