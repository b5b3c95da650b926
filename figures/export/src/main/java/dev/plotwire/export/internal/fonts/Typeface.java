package dev.plotwire.export.internal.fonts;

import dev.plotwire.internal.support.Log;
import dev.plotwire.text.internal.Face;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.OTFParser;
import org.apache.fontbox.ttf.OpenTypeFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeCollection;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.jspecify.annotations.Nullable;

/** One font file. Lengths are for a font size of 1. */
public final class Typeface {
    private static final Map<Face, Typeface> BUNDLED = new ConcurrentHashMap<>();

    /** Which of the bundled faces it is, if any. */
    public final @Nullable Face face;

    private final byte[] file;
    private final TrueTypeFont font;
    private final CmapLookup ids;
    private final Map<Integer, Glyph> glyphs = new HashMap<>();

    /** A character's outline, with y up from its baseline. */
    public record Glyph(Shape outline, double advance) {}

    Typeface(byte[] file, @Nullable Face face) throws IOException {
        Log.startSlf4jQuietly();
        this.file = file;
        this.face = face;
        font = parse();
        ids = font.getUnicodeCmapLookup();
    }

    static Typeface of(Face face) {
        return BUNDLED.computeIfAbsent(face, key -> {
            try {
                return new Typeface(face.file(), face);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    /** Returns a fresh copy, since a parsed font is not safe for threads. Of a collection it is the first. */
    public TrueTypeFont parse() throws IOException {
        String tag = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
        if (!tag.equals("ttcf"))
            return (tag.equals("OTTO") ? new OTFParser() : new TTFParser()).parse(new RandomAccessReadBuffer(file));
        List<TrueTypeFont> all = new ArrayList<>();
        new TrueTypeCollection(new ByteArrayInputStream(file)).processAllFonts(all::add);
        return all.get(0);
    }

    boolean has(int character) {
        return ids.getGlyphId(character) != 0;
    }

    public synchronized Glyph glyph(int character) {
        return glyphs.computeIfAbsent(ids.getGlyphId(character), id -> {
            try {
                double scale = 1.0 / font.getUnitsPerEm();
                Shape outline = font instanceof OpenTypeFont open && open.isPostScript()
                        ? open.getCFF().getFont().getType2CharString(id).getPath()
                        : font.getGlyph().getGlyph(id) == null
                                ? new Path2D.Double()
                                : font.getGlyph().getGlyph(id).getPath();
                return new Glyph(
                        new Path2D.Double(outline, AffineTransform.getScaleInstance(scale, scale)),
                        scale * font.getAdvanceWidth(id));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
