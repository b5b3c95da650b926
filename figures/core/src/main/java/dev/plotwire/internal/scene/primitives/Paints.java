package dev.plotwire.internal.scene.primitives;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.ColorValues;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Filter;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.UvTransform;
import dev.plotwire.colors.internal.ColorAccess;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.ShadedPlot;
import dev.plotwire.plots.Shading;
import dev.plotwire.plots.TexturedPlot;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.SurfaceStyle;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Resolves a plot's colorings and its surface style. */
final class Paints {
    private Paints() {}

    static Paint of(ColorMappedPlot<?> plot, Coloring coloring, double alpha, PlotContext context) {
        if (coloring instanceof Color color) return of(color, alpha);
        if (coloring instanceof Sampler sampler)
            return new Paint(
                    of(plot, sampler.texels(), alpha, context).source(), alpha, ColorAccess.TEXTURE.of(sampler));
        if (coloring instanceof ColorValues numbers) {
            ColorKey key = ColorKey.of(plot, context.bakeExtents());
            return new Paint(new Paint.MappedColors(key.encode().apply(numbers.values()), key.mapping()), alpha, null);
        }
        return new Paint(new Paint.ManyColors(ColorAccess.PACKED.of((Colors) coloring)), alpha, null);
    }

    static Paint of(Color color, double alpha) {
        return new Paint(new Paint.OneColor(Wire.rgba(color)), alpha, null);
    }

    /** Applies the plot's texture attributes, and after its uv transform a further one. */
    static Paint textured(TexturedPlot<?> plot, Coloring coloring, double alpha, PlotContext context, UvTransform fit) {
        Coloring read = coloring instanceof Sampler sampler ? filtered(sampler, plot.interpolate.get()) : coloring;
        Paint paint = of(plot, read, alpha, context);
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

    static SurfaceStyle finish(ShadedPlot<?> plot, PlotContext context, boolean is3d) {
        boolean inSpace = context.isSolid() && is3d;
        SurfaceStyle.Material material = !inSpace || plot.shading.get() == Shading.NONE
                ? null
                : new SurfaceStyle.Material(
                        tinted(plot.diffuse.get(), plot.diffuseColor.get()),
                        tinted(plot.specular.get(), plot.specularColor.get()),
                        plot.shininess.get(),
                        plot.backlight.get(),
                        plot.twoSided.get(),
                        plot.shading.get() == Shading.MULTI_LIGHT);
        Paint matcap = plot.matcap
                .get()
                .filter(ball -> context.isSolid())
                .map(ball -> of(plot, Sampler.of(ball), 1, context))
                .orElse(null);
        return new SurfaceStyle(material, matcap, plot.fxaa.get(), context.isSolid() && plot.ssao.get());
    }

    static boolean isTranslucent(Paint paint) {
        if (paint.alpha() < 1) return true;
        Predicate<ChunkedArray> anyIs =
                colors -> IntStream.range(0, colors.length()).anyMatch(i -> (colors.getInt(i) & 0xff) < 0xff);
        return paint.source()
                .match(
                        one -> (one.color().bits() & 0xff) < 0xff,
                        many -> anyIs.test(many.colors()),
                        mapped -> anyIs.test(mapped.mapping().stops()));
    }

    private static Vec3 tinted(double factor, Color tint) {
        return new Vec3(tint.red(), tint.green(), tint.blue()).times(factor / 255);
    }
}
