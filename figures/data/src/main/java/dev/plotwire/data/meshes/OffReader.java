package dev.plotwire.data.meshes;

import dev.plotwire.data.internal.Source;
import dev.plotwire.files.FileFormatException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Geomview's OFF in text, with the prefixes ST (uv), C (colors) and N (normals), and with face colors. */
final class OffReader {
    private static final Pattern KEYWORD = Pattern.compile("(?i)(ST)?(C)?(N)?(C)?OFF(\\d*)");
    /** The shortest vertex is "0 0 0" and a line break; the shortest face is "0". */
    private static final int VERTEX_BYTES = 6;

    private final Source source;
    private final RawModel raw;
    private final Tokenizer words;
    private final double[] numbers = new double[9];
    private boolean hasUv;
    private boolean hasNormals;

    OffReader(Source source, RawModel raw) throws FileFormatException {
        source.refuseUnless("an OFF mesh");
        if (new String(source.start(), StandardCharsets.ISO_8859_1).contains("OFF BINARY"))
            throw source.broken("binary OFF is not supported");
        this.source = source;
        this.raw = raw;
        words = new Tokenizer(source, true);
    }

    void read() throws IOException {
        words.next();
        Matcher keyword = KEYWORD.matcher(words.text());
        int countAt = 0;
        if (keyword.matches()) {
            hasUv = keyword.group(1) != null;
            hasNormals = keyword.group(3) != null;
            // ModelNet's files have no space before the first count.
            if (keyword.group(5).isEmpty()) words.next();
            else countAt = keyword.start(5);
        } else if (!words.text().matches("\\d+")) {
            throw words.unexpected("\"OFF\"");
        }
        long vertices = words.whole(countAt, words.length());
        words.next();
        long faces = words.whole();
        if (vertices < 0 || faces < 0 || (double) VERTEX_BYTES * vertices + 2.0 * faces > source.size())
            throw words.broken("the header announces " + vertices + " vertices and " + faces + " faces, which "
                    + source.size() + " bytes cannot hold");
        for (long v = 0; v < vertices; v++) readVertex();
        int skipped = 0;
        for (long f = 0; f < faces; f++) if (!readFace()) skipped++;
        raw.warnOfSkipped(skipped, "faces of fewer than 3 corners");
    }

    private void readVertex() throws IOException {
        words.skipLine();
        words.next();
        raw.positions.add(words.number(), words.numberOnLine(), words.numberOnLine());
        if (hasNormals) raw.normals.add(words.numberOnLine(), words.numberOnLine(), words.numberOnLine());
        int count = words.numbersOnLine(numbers);
        if (hasUv) {
            if (count < 2) throw words.unexpected("texture coordinates");
            count -= 2;
            raw.uv.add(numbers[count], numbers[count + 1], 0);
        }
        if (count >= 3) raw.colorLastPosition(color(count));
    }

    private boolean readFace() throws IOException {
        words.skipLine();
        words.next();
        long corners = words.whole();
        if (corners < 3) return false;
        for (long i = 0; i < corners; i++) {
            words.next();
            long vertex = words.whole();
            if (vertex < 0 || vertex >= raw.positions.size())
                throw words.broken("a face names vertex " + vertex + ", but there are " + raw.positions.size()
                        + ", counted from 0");
            raw.corner((int) vertex, hasUv ? (int) vertex : RawModel.NONE, hasNormals ? (int) vertex : RawModel.NONE);
        }
        raw.endFace(RawModel.NONE);
        int count = words.numbersOnLine(numbers);
        if (count >= 3) raw.colorLastFace(color(count));
        return true;
    }

    /** Channels run to 1 or to 255. */
    private int color(int channels) {
        double alpha = channels > 3 && numbers[3] > 0 ? numbers[3] : 1;
        double full = Math.max(Math.max(numbers[0], numbers[1]), Math.max(numbers[2], alpha)) > 1 ? 255 : 1;
        return RawModel.rgba(numbers[0] / full, numbers[1] / full, numbers[2] / full, alpha > 1 ? alpha / 255 : alpha);
    }
}
