package dev.plotwire.colors;

import dev.plotwire.internal.support.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** A bundled list of named colors or colormaps: on each line a name, then colors as {@code rrggbb}. */
final class ColorTable {
    private static final Map<String, ColorTable> LOADED = new ConcurrentHashMap<>();

    private final String noun;
    private final Map<String, String> rows = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Colors> parsed = new ConcurrentHashMap<>();

    private ColorTable(String resource, String noun) {
        this.noun = noun;
        try (InputStream in = Objects.requireNonNull(ColorTable.class.getResourceAsStream(resource), resource)) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .forEach(row -> rows.put(row[0], row[1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ColorTable names() {
        return LOADED.computeIfAbsent("names.txt", resource -> new ColorTable(resource, "color"));
    }

    static ColorTable gradients() {
        return LOADED.computeIfAbsent("gradients.txt", resource -> new ColorTable(resource, "colormap"));
    }

    static ColorTable palettes() {
        return LOADED.computeIfAbsent("palettes.txt", resource -> new ColorTable(resource, "colormap"));
    }

    boolean has(String name) {
        return rows.containsKey(name);
    }

    List<String> keys() {
        return List.copyOf(rows.keySet());
    }

    Colors find(String name) {
        return find(name, rows.keySet());
    }

    Colors find(String name, Collection<String> suggestions) {
        String row = rows.get(name);
        if (row == null) {
            throw new IllegalArgumentException("There is no " + noun + " named \"" + name + "\". Did you mean \""
                    + Spelling.nearest(name, suggestions) + "\"?");
        }
        return parsed.computeIfAbsent(row, text -> Colors.of(("#" + text.replace(" ", " #")).split(" ", -1)));
    }
}
