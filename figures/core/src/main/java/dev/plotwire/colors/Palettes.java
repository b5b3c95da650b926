package dev.plotwire.colors;

import dev.plotwire.protocol.scene.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Continues a palette, so that the eighth series does not look like the first. */
final class Palettes {
    /** A shorter palette is taken to be meant to repeat. */
    private static final int FEWEST_CONTINUED = 7;
    /** Further colors could not be told apart. */
    private static final int MOST_COLORS = 32;

    private static final int LEVELS = 16;
    private static final double MOST_CHROMA = 0.2;
    /** In lightness, from the background. */
    private static final double LEAST_CONTRAST = 0.22;

    private record Continued(Colors palette, Color background, Colors colors) {}

    private static volatile @Nullable Continued last;

    private Palettes() {}

    /** Each further color is the one that is farthest from all before it, in the Oklab space. */
    static Colors continued(Colors palette, Color background) {
        if (palette.size() < FEWEST_CONTINUED || palette.size() >= MOST_COLORS) return palette;
        Continued known = last;
        if (known != null && known.palette.equals(palette) && known.background.equals(background)) return known.colors;
        double behind = oklab(background).x();
        Map<Color, Vec3> candidates = new LinkedHashMap<>();
        for (int i = 0; i < LEVELS * LEVELS * LEVELS; i++) {
            Color color = Color.rgb(17 * (i / LEVELS / LEVELS), 17 * (i / LEVELS % LEVELS), 17 * (i % LEVELS));
            Vec3 place = oklab(color);
            if (Math.abs(place.x() - behind) > LEAST_CONTRAST
                    && Math.hypot(place.y(), place.z()) < MOST_CHROMA
                    && place.x() > 0.3
                    && place.x() < 0.92) candidates.put(color, place);
        }
        List<Color> colors = new ArrayList<>();
        Map<Color, Double> distances = new LinkedHashMap<>();
        for (int i = 0; i < MOST_COLORS; i++) {
            colors.add(
                    i < palette.size()
                            ? palette.get(i)
                            : Collections.max(distances.entrySet(), Map.Entry.comparingByValue())
                                    .getKey());
            Vec3 taken = oklab(colors.get(i));
            candidates.forEach(
                    (color, place) -> distances.merge(color, place.minus(taken).length(), Math::min));
        }
        known = new Continued(palette, background, Colors.generate(MOST_COLORS, colors::get));
        last = known;
        return known.colors;
    }

    /** Returns lightness and the two directions of hue, after Björn Ottosson's definition. */
    static Vec3 oklab(Color color) {
        var light = new Vec3(linear(color.red()), linear(color.green()), linear(color.blue()));
        var cones = new Vec3(
                Math.cbrt(light.dot(new Vec3(0.4122214708, 0.5363325363, 0.0514459929))),
                Math.cbrt(light.dot(new Vec3(0.2119034982, 0.6806995451, 0.1073969566))),
                Math.cbrt(light.dot(new Vec3(0.0883024619, 0.2817188376, 0.6299787005))));
        return new Vec3(
                cones.dot(new Vec3(0.2104542553, 0.7936177850, -0.0040720468)),
                cones.dot(new Vec3(1.9779984951, -2.4285922050, 0.4505937099)),
                cones.dot(new Vec3(0.0259040371, 0.7827717662, -0.8086757660)));
    }

    private static double linear(int channel) {
        return channel <= 10 ? channel / 255.0 / 12.92 : Math.pow((channel / 255.0 + 0.055) / 1.055, 2.4);
    }
}
