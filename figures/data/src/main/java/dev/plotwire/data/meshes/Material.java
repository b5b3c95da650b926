package dev.plotwire.data.meshes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Filter;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.UvTransform;
import dev.plotwire.colors.Wrap;
import dev.plotwire.geometry.Point;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A material of a mesh file. Where the faces have uv, its texture replaces its color. */
record Material(
        String name, @Nullable Color color, @Nullable Texture texture) {
    static final Material NONE = new Material("", null, null);

    /** @param placing scales and shifts the uv of the faces */
    record Texture(Pixels pixels, Wrap u, Wrap v, Filter enlarged, UvTransform placing) {
        static Texture repeating(Pixels pixels) {
            return new Texture(pixels, Wrap.REPEAT, Wrap.REPEAT, Filter.LINEAR, UvTransform.NONE);
        }

        Sampler sampler() {
            return Sampler.of(pixels)
                    .withWrap(u, v)
                    .withFilter(Filter.LINEAR, enlarged)
                    .withMipmap(1);
        }
    }

    Color colorOrGray() {
        return color == null ? RawModel.color(RawModel.UNCOLORED) : color;
    }

    Point placed(Point uv) {
        if (texture == null) return uv;
        UvTransform by = texture.placing;
        return new Point(by.uu() * uv.x() + by.uShift(), by.vv() * uv.y() + by.vShift());
    }

    /** Stacks materials into one texture, a layer each. */
    static Sampler layered(List<Material> materials) {
        int longest = (int) Math.max(1, Math.sqrt(16e6 / materials.size()));
        List<Pixels> pictures = materials.stream()
                .map(material -> material.texture == null
                        ? Pixels.generate(1, 1, (row, column) -> material.colorOrGray())
                        : material.texture.pixels)
                .toList();
        int rows =
                Math.min(longest, pictures.stream().mapToInt(Pixels::rows).max().orElseThrow());
        int columns = Math.min(
                longest, pictures.stream().mapToInt(Pixels::columns).max().orElseThrow());
        Pixels stack = Pixels.generate(rows * pictures.size(), columns, (row, column) -> {
            Pixels picture = pictures.get(row / rows);
            return picture.get((int) ((row % rows + 0.5) * picture.rows() / rows), (int)
                    ((column + 0.5) * picture.columns() / columns));
        });
        return Sampler.of(stack).withLayers(pictures.size()).withWrap(Wrap.REPEAT);
    }
}
