package dev.plotwire.export.internal.fonts;

import dev.plotwire.files.FileFormatException;
import dev.plotwire.files.InputFiles;
import dev.plotwire.internal.support.Log;
import dev.plotwire.text.internal.Face;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Finds a font for each character: the bundled one, else one that the user names, else one of the system's. */
public final class Fonts {
    private static final int MOST_LISTED = 40;
    /** Per character, the system's font for it. */
    private static final Map<Integer, Optional<Typeface>> OF_SYSTEM = new HashMap<>();

    private final List<Typeface> named = new ArrayList<>();
    private final Set<Integer> missing = new TreeSet<>();

    public Fonts() {}

    public Fonts(List<Path> files) throws IOException {
        for (Path file : files) {
            try (InputStream in = InputFiles.open(file)) {
                named.add(read(in.readAllBytes())
                        .orElseThrow(() ->
                                new FileFormatException(file, "this is no TrueType or OpenType font with outlines")));
            }
        }
    }

    public Typeface of(int character, boolean bold, boolean italic) {
        Typeface own = Typeface.of(Face.of(bold, italic));
        if (own.has(character)) return own;
        Optional<Typeface> other =
                named.stream().filter(font -> font.has(character)).findFirst().or(() -> ofSystem(character));
        if (other.isEmpty()) missing.add(character);
        return other.orElse(own);
    }

    /** Logs one warning that lists the characters for which there was no font. */
    public void warnOfMissing() {
        if (missing.isEmpty()) return;
        Log.warn("No font has these characters, so they are left blank: "
                + missing.stream()
                        .limit(MOST_LISTED)
                        .map(each -> "%s (U+%04X)".formatted(Character.toString(each), each))
                        .collect(Collectors.joining(", "))
                + (missing.size() > MOST_LISTED ? " and " + (missing.size() - MOST_LISTED) + " more" : "")
                + ". Name a font file with SaveOptions.font.");
    }

    /** Returns false for a character that {@link #of} had no font for. */
    public boolean canDraw(int character) {
        return !missing.contains(character);
    }

    private static synchronized Optional<Typeface> ofSystem(int character) {
        Optional<Typeface> known = OF_SYSTEM.get(character);
        if (known != null) return known;
        Optional<Typeface> found = new TreeMap<>(OF_SYSTEM)
                .values().stream()
                        .flatMap(Optional::stream)
                        .filter(font -> font.has(character))
                        .findFirst()
                        .or(() -> SystemFonts.having(character).flatMap(Fonts::read));
        OF_SYSTEM.put(character, found);
        return found;
    }

    static Optional<Typeface> read(byte[] file) {
        try {
            var font = new Typeface(file, null);
            font.glyph(' ');
            return Optional.of(font);
        } catch (IOException | RuntimeException unusable) {
            return Optional.empty();
        }
    }
}
