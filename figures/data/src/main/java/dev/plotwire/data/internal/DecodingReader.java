package dev.plotwire.data.internal;

import dev.plotwire.files.FileFormatException;
import dev.plotwire.files.InputFiles;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Decodes a file's text, and drops byte order marks, NULs and DOS end marks. It reads UTF-16 or UTF-8, and switches to
 * a code page at the first byte that is not UTF-8. It never blocks while it has characters to return.
 */
public final class DecodingReader extends Reader {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final Source source;
    private final boolean isGuessed;
    private final boolean isLog;
    private final Consumer<String> onGuess;
    private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
    private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
    private CharsetDecoder decoder;
    private boolean hasSeenUtf8;
    private boolean hasEnded;

    /** Takes the encoding if it is known, and a listener for each guess that may be wrong. */
    public DecodingReader(Source source, @Nullable Charset known, Consumer<String> onGuess) throws FileFormatException {
        this(source, known, onGuess, false);
    }

    private DecodingReader(Source source, @Nullable Charset known, Consumer<String> onGuess, boolean isLog)
            throws FileFormatException {
        this.source = source;
        this.onGuess = onGuess;
        this.isLog = isLog;
        isGuessed = known == null;
        decoder = (known != null
                        ? known
                        : InputFiles.encodingOf(isLog ? beforePadding(source.start()) : source.start())
                                .orElseThrow(() -> source.broken("this is not a text file")))
                .newDecoder();
    }

    /** Returns a reader for a log. It keeps NULs, which show where a line was torn, and survives a torn character. */
    public static DecodingReader ofLog(Source source, @Nullable Charset known, Consumer<String> onGuess)
            throws FileFormatException {
        return new DecodingReader(source, known, onGuess, true);
    }

    private static byte[] beforePadding(byte[] start) {
        for (int i = 1; i < start.length; i++)
            if (start[i - 1] == 0 && start[i] == 0) return Arrays.copyOf(start, i - 1);
        return start;
    }

    @Override
    public int read(char[] target, int at, int length) throws IOException {
        while (!chars.hasRemaining()) if (!decode()) return -1;
        int count = Math.min(length, chars.remaining());
        chars.get(target, at, count);
        return count;
    }

    private boolean decode() throws IOException {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, hasEnded);
        boolean isStuck = chars.position() == 0;
        if (isStuck && result.isError()) recover(result);
        else tidy();
        chars.flip();
        if (!isStuck || result.isError()) return true;
        if (hasEnded) return false;
        bytes.compact();
        int count = source.bytes().read(bytes.array(), bytes.position(), bytes.remaining());
        hasEnded = count < 0;
        bytes.position(bytes.position() + Math.max(0, count)).flip();
        return true;
    }

    private void tidy() {
        char[] all = chars.array();
        int kept = 0;
        for (int i = 0, end = chars.position(); i < end; i++) {
            char c = all[i];
            if ((c == 0 && !isLog) || c == 0x1a || c == '\ufeff') continue;
            if (c > 0x7f) hasSeenUtf8 = true;
            all[kept++] = c;
        }
        chars.position(kept);
    }

    private void recover(CoderResult error) throws FileFormatException {
        if (!isGuessed || !decoder.charset().equals(StandardCharsets.UTF_8)) {
            String problem =
                    "the text is cut short, or is not " + decoder.charset().name();
            if (!isLog) throw source.broken(problem);
            onGuess.accept(problem);
            bytes.position(bytes.position() + error.length());
            chars.put('\ufffd');
        } else if (hasSeenUtf8) {
            onGuess.accept("the text is UTF-8, but for some bytes that are read as " + WESTERN.name());
            chars.put(new String(new byte[] {bytes.get()}, WESTERN));
        } else {
            decoder = codePage()
                    .newDecoder()
                    .onMalformedInput(CodingErrorAction.REPLACE)
                    .onUnmappableCharacter(CodingErrorAction.REPLACE);
            onGuess.accept(
                    "the text is not UTF-8, and is read as " + decoder.charset().name());
        }
    }

    /** Guesses the code page. Detectors misjudge a few accents, so one is asked only for whole words of high bytes. */
    private Charset codePage() {
        int high = 0;
        int paired = 0;
        for (int i = bytes.position(); i < bytes.limit(); i++) {
            if (bytes.get(i) >= 0) continue;
            high++;
            if (i > bytes.position() && bytes.get(i - 1) < 0) paired++;
        }
        if (paired < 4 || 3 * paired < high) return WESTERN;
        var detector = new UniversalDetector();
        detector.handleData(bytes.array(), bytes.position(), bytes.remaining());
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if ("MACCYRILLIC".equals(name)) name = "windows-1251";
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : WESTERN;
    }

    @Override
    public void close() {}
}
