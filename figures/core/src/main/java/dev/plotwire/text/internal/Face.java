package dev.plotwire.text.internal;

import dev.plotwire.internal.support.Log;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A face of the bundled font. The server hands these same files to the client. */
public enum Face {
    REGULAR,
    BOLD,
    ITALIC,
    BOLD_ITALIC;

    /** A character that the font lacks comes from one of the browser's; an em is about the most that takes. */
    private static final double FOREIGN_ADVANCE = 1;

    private static final Map<Face, Advances> ADVANCES = new ConcurrentHashMap<>();

    private static final class Advances {
        private final CmapLookup glyphs;
        private final double[] byGlyph;

        Advances(TrueTypeFont font) throws IOException {
            glyphs = font.getUnicodeCmapLookup();
            byGlyph = new double[font.getNumberOfGlyphs()];
            for (int glyph = 0; glyph < byGlyph.length; glyph++) {
                byGlyph[glyph] =
                        glyph == 0 ? FOREIGN_ADVANCE : font.getAdvanceWidth(glyph) / (double) font.getUnitsPerEm();
            }
        }
    }

    public static Face of(boolean bold, boolean italic) {
        return italic ? (bold ? BOLD_ITALIC : ITALIC) : (bold ? BOLD : REGULAR);
    }

    public boolean isBold() {
        return this == BOLD || this == BOLD_ITALIC;
    }

    public boolean isItalic() {
        return this == ITALIC || this == BOLD_ITALIC;
    }

    public String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".ttf";
    }

    public byte[] file() {
        try (InputStream in = Objects.requireNonNull(Face.class.getResourceAsStream(fileName()), fileName())) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the width of one line of text at a font size of 1. */
    public double advance(String text) {
        Advances advances = ADVANCES.computeIfAbsent(this, Face::readAdvances);
        double width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            width += advances.byGlyph[advances.glyphs.getGlyphId(text.codePointAt(i))];
        }
        return width;
    }

    private Advances readAdvances() {
        Log.startSlf4jQuietly();
        try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file()))) {
            return new Advances(font);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
