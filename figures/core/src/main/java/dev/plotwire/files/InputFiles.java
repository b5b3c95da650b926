package dev.plotwire.files;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Opens files as people have them: gzipped or not, and in whichever encoding. */
public final class InputFiles {
    /** The work of a reader, which keeps nothing once it has failed. */
    @FunctionalInterface
    public interface Reading<T> {
        /** Returns what the file holds. */
        T read() throws IOException;
    }

    private InputFiles() {}

    /**
     * Runs a reader, and refuses the file if its content does not fit in the heap. How much it takes shows only while
     * it is read, above all if it is packed.
     */
    public static <T> T withinHeap(Path file, Reading<T> reading) throws IOException {
        try {
            return reading.read();
        } catch (OutOfMemoryError e) {
            throw new FileFormatException(
                    file,
                    "this is too large for the heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; raise -Xmx, as with JAVA_TOOL_OPTIONS=-Xmx8g");
        }
    }

    /** Returns a file's extension in lower case, without a final {@code .gz}; or the empty string. */
    public static String extensionOf(Path file) {
        String name =
                String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }

    /** Opens a file, and unpacks it if it is gzipped. A failure names the file and the cause. */
    public static InputStream open(Path file) throws IOException {
        return unpacked(openAsStored(file));
    }

    /** Opens a file for the bytes that it holds, packed or not. A failure names the file and the cause. */
    public static InputStream openAsStored(Path file) throws IOException {
        if (!Files.exists(file)) throw new NoSuchFileException(file.toString(), null, "no such file");
        if (Files.isDirectory(file)) throw new FileFormatException(file, "this is a folder, not a file");
        try {
            return Files.newInputStream(file);
        } catch (AccessDeniedException e) {
            throw new AccessDeniedException(file.toString(), null, "permission denied");
        }
    }

    /** Returns a buffered stream of the bytes, unpacked if they are gzipped. */
    public static InputStream unpacked(InputStream bytes) throws IOException {
        var buffered = new BufferedInputStream(bytes, 1 << 16);
        buffered.mark(3);
        boolean isPacked = buffered.read() == 0x1f && buffered.read() == 0x8b && buffered.read() == 8;
        buffered.reset();
        if (!isPacked) return buffered;
        // GZIPInputStream looks for a further member only if more is said to be available.
        var members = new FilterInputStream(buffered) {
            @Override
            public int available() {
                return 1;
            }
        };
        return new BufferedInputStream(new GZIPInputStream(members, 1 << 16), 1 << 16);
    }

    /** Returns the Unicode encoding that a file's first bytes suggest, or nothing if they are not text. */
    public static Optional<Charset> encodingOf(byte[] start) {
        Charset charset = StandardCharsets.UTF_8;
        if (start.length >= 2) {
            int first = start[0] & 0xff;
            int second = start[1] & 0xff;
            if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) charset = StandardCharsets.UTF_16LE;
            if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) charset = StandardCharsets.UTF_16BE;
        }
        // Exports of fixed width leave an occasional NUL in text.
        String text = new String(start, charset);
        boolean binary = 40
                        * text.chars()
                                .filter(c -> c < '\t' || (c > '\r' && c < 0x1a))
                                .count()
                > text.length();
        return binary ? Optional.empty() : Optional.of(charset);
    }

    /** Reads UTF-8, UTF-16 or else Windows-1252, drops byte order marks, and ends every line with a line feed alone. */
    public static String readText(Path file) throws IOException {
        byte[] bytes;
        try (InputStream in = open(file)) {
            bytes = in.readAllBytes();
        } catch (ZipException | EOFException e) {
            throw new FileFormatException(file, "the gzip data are damaged or cut short");
        }
        Charset charset = encodingOf(Arrays.copyOf(bytes, Math.min(bytes.length, 512)))
                .orElseThrow(() -> new FileFormatException(file, "this is not a text file"));
        String text = new String(bytes, charset);
        if (charset.equals(StandardCharsets.UTF_8)
                && text.indexOf('\ufffd') >= 0
                && !Arrays.equals(text.getBytes(charset), bytes))
            text = new String(bytes, Charset.forName("windows-1252"));
        return text.replace("\ufeff", "")
                .replace("\u001a", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }
}
