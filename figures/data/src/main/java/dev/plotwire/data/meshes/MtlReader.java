package dev.plotwire.data.meshes;

import dev.plotwire.colors.Color;
import dev.plotwire.data.ReadListener;
import dev.plotwire.data.internal.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the diffuse color, the opacity and the diffuse texture of OBJ's materials. Any failure is only a warning. */
final class MtlReader {
    private static final Pattern MAP_OPTIONS =
            Pattern.compile("(?:-(?:[ost]|mm)(?:\\s+[-+.\\d]+(?=\\s)){1,3}\\s+|-[a-z]+\\s+\\S+\\s+)*+");

    private final Companions companions;
    private final Map<String, Material> materials = new HashMap<>();

    private MtlReader(Companions companions) {
        this.companions = companions;
    }

    static Map<String, Material> read(Source model, Set<String> libraries) throws IOException {
        var reader = new MtlReader(new Companions(model));
        Path folder = reader.companions.folder();
        for (String line : libraries) {
            // The line is one name with spaces in it, or several names.
            boolean isOne = reader.companions.find(folder, line).isPresent();
            for (String name : isOne ? new String[] {line} : line.split("(?i)(?<=\\.mtl)\\s+", -1)) {
                Optional<Path> file = reader.companions.find(folder, name.replace("\"", ""));
                try {
                    if (file.isPresent()) reader.readLibrary(file.get());
                    else model.warn(Companions.absence("material library", name));
                } catch (IOException e) {
                    model.warn("materials are left out: " + e.getMessage());
                }
            }
        }
        return reader.materials;
    }

    private void readLibrary(Path file) throws IOException {
        try (Source source = Source.open(file, ReadListener.LOGGING)) {
            var words = new Words(source, true);
            Material current = Material.NONE;
            boolean hasDissolve = false;
            for (; words.next(); words.skipLine()) {
                Color color = current.color();
                Material.Texture texture = current.texture();
                if (words.is("newmtl")) {
                    current = new Material(words.restOfLine(), null, null);
                    hasDissolve = false;
                    continue;
                } else if (words.is("kd")) {
                    double red = words.numberOnLine();
                    double green = words.nextOnLine() ? words.number() : red;
                    color = Draft.color(Draft.rgba(
                            red,
                            green,
                            words.nextOnLine() ? words.number() : red,
                            current.colorOrGray().alpha()));
                } else if (words.is("d") || (words.is("tr") && !hasDissolve)) {
                    hasDissolve = words.is("d");
                    double opacity = hasDissolve ? words.numberOnLine() : 1 - words.numberOnLine();
                    // Writers disagree on which end is opaque, and nobody means a material to be invisible.
                    if (opacity > 0 && opacity < 1)
                        color = current.colorOrGray().withAlpha(opacity);
                } else if (words.is("map_kd")) {
                    String name = MAP_OPTIONS
                            .matcher(words.restOfLine())
                            .replaceFirst("")
                            .replace("\"", "");
                    texture = companions
                            .picture(file.resolveSibling("."), name)
                            .map(Material.Texture::repeating)
                            .orElse(null);
                }
                current = new Material(current.name(), color, texture);
                materials.put(current.name(), current);
            }
        }
    }
}
