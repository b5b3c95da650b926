package dev.plotwire.primitives.internal;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Filter;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.UvTransform;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.ShadedPlot;
import dev.plotwire.plots.Shading;
import dev.plotwire.plots.TexturedPlot;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Finish;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.stream.IntStream;

/** Resolves a plot's colorings and its finish. */
final class Paints {
    private Paints() {}

    static Paint of(ColorMappedPlot<?> plot, Coloring coloring, double alpha, Stage stage) {
        if (coloring instanceof Color color) return of(color, alpha);
        if (coloring instanceof Sampler sampler)
            return new Paint(of(plot, sampler.texels(), alpha, stage).source(), alpha, Hatch.SAMPLER.open(sampler));
        if (coloring instanceof ColorValues numbers) {
            ColorKey key = ColorKey.of(plot, stage.steady());
            return new Paint(new Paint.MappedColors(key.encode().apply(numbers.values()), key.mapping()), alpha, null);
        }
        return new Paint(new Paint.ManyColors(Hatch.COLORS.open(coloring)), alpha, null);
    }

    static Paint of(Color color, double alpha) {
        return new Paint(new Paint.OneColor(Wire.rgba(color)), alpha, null);
    }

    /** Applies the plot's texture attributes, and after its uv transform a further one. */
    static Paint textured(TexturedPlot<?> plot, Coloring coloring, double alpha, Stage stage, UvTransform fit) {
        Paint paint = of(
                plot,
                coloring instanceof Sampler sampler ? filtered(sampler, plot.interpolate.get()) : coloring,
                alpha,
                stage);
        Texture texture = paint.texture();
        if (texture == null || texture.uvTransform() == null) return paint;
        UvTransform uv = plot.uvTransform.get().then(fit);
        return new Paint(
                paint.source(),
                alpha,
                new Texture(
                        texture.columns(),
                        texture.rows(),
                        texture.layers(),
                        texture.wraps(),
                        texture.blendsEnlarged(),
                        texture.blendsReduced(),
                        texture.mipmap(),
                        texture.anisotropy(),
                        List.of(uv.uu(), uv.uv(), uv.uShift(), uv.vu(), uv.vv(), uv.vShift())));
    }

    static Sampler filtered(Sampler sampler, boolean interpolate) {
        return interpolate ? sampler : sampler.withFilter(Filter.NEAREST, Filter.NEAREST);
    }

    static Finish finish(ShadedPlot<?> plot, Stage stage, boolean is3d) {
        boolean inSpace = stage.isSolid() && is3d;
        Finish.Material material = !inSpace || plot.shading.get() == Shading.NONE
                ? null
                : new Finish.Material(
                        tinted(plot.diffuse.get(), plot.diffuseColor.get()),
                        tinted(plot.specular.get(), plot.specularColor.get()),
                        plot.shininess.get(),
                        plot.backlight.get(),
                        plot.twoSided.get(),
                        plot.shading.get() == Shading.MULTI_LIGHT);
        Paint matcap = plot.matcap
                .get()
                .filter(ball -> stage.isSolid())
                .map(ball -> of(plot, Sampler.of(ball), 1, stage))
                .orElse(null);
        return new Finish(material, matcap, plot.fxaa.get(), stage.isSolid() && plot.ssao.get());
    }

    static boolean isTranslucent(Paint paint) {
        if (paint.alpha() < 1) return true;
        if (paint.source() instanceof Paint.OneColor one) return (one.color().bits() & 0xff) < 0xff;
        ChunkedArray colors = paint.source() instanceof Paint.MappedColors mapped
                ? mapped.mapping().stops()
                : ((Paint.ManyColors) paint.source()).colors();
        return IntStream.range(0, colors.length()).anyMatch(i -> (colors.getInt(i) & 0xff) < 0xff);
    }

    private static Vec3 tinted(double factor, Color tint) {
        return new Vec3(tint.red(), tint.green(), tint.blue()).times(factor / 255);
    }
}
