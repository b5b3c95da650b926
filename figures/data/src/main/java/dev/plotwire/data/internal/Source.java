package dev.plotwire.data.internal;

import dev.plotwire.data.ReadListener;
import dev.plotwire.files.FileFormatException;
import dev.plotwire.files.InputFiles;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipException;

/** An input file or stream, decompressed if it is gzipped, with the name that its errors and warnings carry. */
public final class Source implements Closeable {
    private static final int SNIFFED_BYTES = 1024;
    private static final int QUOTED_LENGTH = 40;

    private final Path name;
    private final ReadListener listener;
    private final InputStream bytes;
    private final byte[] start;

    private Source(Path name, InputStream stored, long size, boolean isLive, ReadListener listener) throws IOException {
        this.name = name;
        this.listener = listener;
        try {
            InputStream unpacked = InputFiles.unpacked(new Counted(stored, size, listener));
            byte[] first = new byte[SNIFFED_BYTES];
            // A live stream may have a single line for a long time.
            start = Arrays.copyOf(
                    first, isLive ? Math.max(0, unpacked.read(first)) : unpacked.readNBytes(first, 0, first.length));
            bytes = new BufferedInputStream(
                    new SequenceInputStream(new ByteArrayInputStream(start), new Checked(unpacked)));
        } catch (ZipException | EOFException e) {
            throw damagedPacking();
        }
        if (start.length == 0) throw broken("the file is empty");
    }

    private Source(Path name, ReadListener listener) {
        this.name = name;
        this.listener = listener;
        bytes = InputStream.nullInputStream();
        start = new byte[0];
    }

    /** Returns a source without bytes, for the messages about a log that spans several files. */
    public static Source named(Path name, ReadListener listener) {
        return new Source(name, listener);
    }

    public static Source open(Path file, ReadListener listener) throws IOException {
        InputStream stored = InputFiles.openAsStored(file);
        try {
            return new Source(file, stored, Files.size(file), false, listener);
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    /** The stream stays open, also at its end: a renamed log may yet grow. */
    public static Source of(Path name, InputStream stream, boolean isLive, ReadListener listener) throws IOException {
        var borrowed = new FilterInputStream(stream) {
            @Override
            public void close() {}
        };
        return new Source(name, borrowed, 0, isLive, listener);
    }

    /** Quotes a file's text for a message of one short line. */
    public static String quoted(CharSequence text) {
        String shown = text.length() > QUOTED_LENGTH ? text.subSequence(0, QUOTED_LENGTH) + "..." : text.toString();
        return "\"" + shown.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", "?") + "\"";
    }

    public Path name() {
        return name;
    }

    public InputStream bytes() {
        return bytes;
    }

    /** Returns the first bytes, which {@link #bytes} gives too. */
    public byte[] start() {
        return start.clone();
    }

    /** Returns the size of a file's content. For a packed file that takes a pass of its own. */
    public long size() throws IOException {
        if (!Files.isRegularFile(name)) throw broken("this format cannot be read from a pipe");
        try (InputStream stored = InputFiles.openAsStored(name)) {
            if (Arrays.equals(stored.readNBytes(start.length), start)) return Files.size(name);
        }
        try (InputStream again = new Checked(InputFiles.open(name))) {
            return again.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** Throws if the file's signature shows another type than the expected one. */
    public void refuseUnless(String expected) throws FileFormatException {
        String found = Signatures.of(start).orElse(expected);
        if (!found.equals(expected)) throw broken("this is " + found + ", not " + expected);
    }

    public FileFormatException broken(String problem) {
        return new FileFormatException(name, problem);
    }

    public FileFormatException broken(long line, String problem) {
        return new FileFormatException(name, line, problem);
    }

    /** Returns the message of one of this source's errors, without the name. */
    public String problemOf(FileFormatException error) {
        return String.valueOf(error.getMessage()).substring(name.toString().length() + 2);
    }

    public void warn(String problem) {
        listener.warning(name + ": " + problem);
    }

    public void refersTo(Path other) {
        listener.refersTo(other);
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }

    private FileFormatException damagedPacking() {
        return broken("the gzip data are damaged or cut short");
    }

    private static final class Counted extends BlockStream {
        private final long size;
        private final ReadListener listener;
        private long done;

        Counted(InputStream in, long size, ReadListener listener) {
            super(in);
            this.size = size;
            this.listener = listener;
        }

        @Override
        public int read(byte[] target, int at, int length) throws IOException {
            int count = in.read(target, at, length);
            done += Math.max(0, count);
            listener.progress(done, size);
            return count;
        }
    }

    private final class Checked extends BlockStream {
        Checked(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] target, int at, int length) throws IOException {
            try {
                return in.read(target, at, length);
            } catch (ZipException | EOFException e) {
                throw damagedPacking();
            }
        }
    }
}
