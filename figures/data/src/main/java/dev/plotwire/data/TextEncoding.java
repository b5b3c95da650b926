package dev.plotwire.data;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Tells text from binary data, and UTF-16 from the encodings that agree with ASCII. */
final class TextEncoding {
    private TextEncoding() {}

    /** Returns nothing if a file that starts with these bytes is not text. */
    static Optional<Charset> of(byte[] start) {
        Charset charset = StandardCharsets.UTF_8;
        if (start.length >= 2) {
            int first = start[0] & 0xff;
            int second = start[1] & 0xff;
            if ((first == 0xff && second == 0xfe) || (first != 0 && second == 0)) charset = StandardCharsets.UTF_16LE;
            if ((first == 0xfe && second == 0xff) || (first == 0 && second != 0)) charset = StandardCharsets.UTF_16BE;
        }
        boolean binary = new String(start, charset).chars().anyMatch(c -> c < '\t');
        return binary ? Optional.empty() : Optional.of(charset);
    }
}
