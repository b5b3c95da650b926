package dev.plotwire.data.meshes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Filter;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.UvTransform;
import dev.plotwire.colors.Wrap;
import dev.plotwire.data.ReadListener;
import dev.plotwire.data.internal.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Reads the diffuse color, the opacity and the diffuse texture of OBJ's materials. Any failure is only a warning. */
final class MtlReader {
    /** One option of a map: its name, and up to three numbers or one word. */
    private static final Pattern MAP_OPTION = Pattern.compile(
            "\\G-(?:([ost]|mm)((?:\\s+[-+]?\\d*\\.?\\d+\\.?(?:[eE][-+]?\\d+)?(?=\\s)){1,3})|(?![ost]\\s|mm\\s)([a-z]+)\\s+(\\S+))\\s+");

    private final RawModel raw;
    private final ReferencedFiles referenced;
    private final Map<String, Material> materials = new HashMap<>();

    private MtlReader(RawModel raw) throws IOException {
        this.raw = raw;
        referenced = new ReferencedFiles(raw.source);
    }

    static Map<String, Material> read(RawModel raw, Set<String> libraries) throws IOException {
        Source model = raw.source;
        var reader = new MtlReader(raw);
        Path folder = reader.referenced.folder();
        for (String line : libraries) {
            // The line is one name with spaces in it, or several names.
            boolean isOne = reader.referenced.find(folder, line).isPresent();
            for (String name : isOne ? new String[] {line} : line.split("(?i)(?<=\\.mtl)\\s+", -1)) {
                Optional<Path> file = reader.referenced.find(folder, name.replace("\"", ""));
                try {
                    if (file.isPresent()) reader.readLibrary(file.get());
                    else model.warn(ReferencedFiles.absence("material library", name));
                } catch (IOException e) {
                    model.warn("materials are left out: " + e.getMessage());
                }
            }
        }
        raw.warnOfLeftOut();
        reader.materials.replaceAll((name, material) -> withOpacityInTexture(material));
        return reader.materials;
    }

    private static Material withOpacityInTexture(Material material) {
        Material.Texture own = material.texture();
        double opacity = material.colorOrGray().alpha();
        if (own == null || opacity == 1) return material;
        Pixels faded = TextureFilters.tinted(own.pixels(), Color.WHITE, alpha -> alpha * opacity);
        return new Material(
                material.name(),
                material.color(),
                new Material.Texture(faded, own.u(), own.v(), own.enlarged(), own.placing()));
    }

    private Material.@Nullable Texture texture(Path folder, String line) throws IOException {
        Map<String, String> options = new HashMap<>();
        int end = 0;
        for (Matcher option = MAP_OPTION.matcher(line); option.find(); end = option.end()) {
            int name = option.group(1) != null ? 1 : 3;
            options.put(option.group(name), option.group(name + 1).strip());
        }
        double[] scale = pairOf(options.get("s"), 1, 1);
        double[] offset = pairOf(options.get("o"), 0, 0);
        if (!Arrays.equals(pairOf(options.get("t"), 0, 0), new double[2]))
            raw.leftOut.add("a texture's turbulence (-t)");
        if (!Arrays.equals(pairOf(options.get("mm"), 0, 1), new double[] {0, 1}))
            raw.leftOut.add("a texture's base and gain (-mm)");
        Wrap wrap = "on".equals(options.get("clamp")) ? Wrap.CLAMP : Wrap.REPEAT;
        var placing = new UvTransform(scale[0], 0, offset[0], 0, scale[1], offset[1]);
        return referenced
                .picture(folder, line.substring(end).replace("\"", ""))
                .map(pixels -> new Material.Texture(pixels, wrap, wrap, Filter.LINEAR, placing))
                .orElse(null);
    }

    private static double[] pairOf(@Nullable String numbers, double first, double second) {
        if (numbers == null) return new double[] {first, second};
        String[] each = numbers.split("\\s+", -1);
        return new double[] {Double.parseDouble(each[0]), each.length > 1 ? Double.parseDouble(each[1]) : second};
    }

    private void readLibrary(Path file) throws IOException {
        try (Source source = Source.open(file, ReadListener.LOGGING)) {
            var words = new Tokenizer(source, true);
            Material current = Material.NONE;
            boolean hasDissolve = false;
            for (; words.next(); words.skipLine()) {
                Color color = current.color();
                Material.Texture texture = current.texture();
                if (words.is("newmtl")) {
                    current = new Material(words.restOfLine(), null, null);
                    hasDissolve = false;
                    materials.put(current.name(), current);
                    continue;
                } else if (words.is("kd")) {
                    double red = words.numberOnLine();
                    double green = words.nextOnLine() ? words.number() : red;
                    double blue = words.nextOnLine() ? words.number() : red;
                    color = RawModel.color(RawModel.rgba(
                            red, green, blue, current.colorOrGray().alpha()));
                } else if (words.is("d") || (words.is("tr") && !hasDissolve)) {
                    hasDissolve = words.is("d");
                    double opacity = hasDissolve ? words.numberOnLine() : 1 - words.numberOnLine();
                    // Writers disagree on which end is opaque, and nobody means a material to be invisible.
                    if (opacity > 0 && opacity < 1)
                        color = current.colorOrGray().withAlpha(opacity);
                } else if (words.is("map_kd")) {
                    texture = texture(file.resolveSibling("."), words.restOfLine());
                } else if (words.is("ke")) {
                    double[] channels = new double[3];
                    words.numbersOnLine(channels);
                    if (DoubleStream.of(channels).anyMatch(channel -> channel > 0)) raw.leftOut.add("emitted light");
                } else {
                    switch (words.text().toLowerCase(Locale.ROOT)) {
                        case "bump", "map_bump" -> raw.leftOut.add("bump maps");
                        case "norm" -> raw.leftOut.add("normal maps");
                        case "disp" -> raw.leftOut.add("displacement maps");
                        case "map_d" -> raw.leftOut.add("maps of opacity");
                        case "map_ks" -> raw.leftOut.add("maps of highlights");
                        case "map_ke" -> raw.leftOut.add("emitted light");
                        case "refl" -> raw.leftOut.add("reflection maps");
                        case "decal" -> raw.leftOut.add("decals");
                        default -> {}
                    }
                }
                current = new Material(current.name(), color, texture);
                materials.put(current.name(), current);
            }
        }
    }
}
