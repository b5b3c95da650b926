package dev.plotwire.export.internal.saving;

import dev.plotwire.export.internal.axes.AxisPicture;
import dev.plotwire.export.internal.axes.ClipShape;
import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.axes.kinds.AxisPictures;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.internal.scene.texts.Screen;
import dev.plotwire.internal.scene.texts.TextWarnings;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Warns of texts that overlap or are cut in a scene, on any kind of axis. */
public final class PictureTexts {
    private PictureTexts() {}

    public static void check(FigureModel model, Scene scene) {
        var pictures = new AxisPictures(scene.size(), new Viewport(scene.window(), 1, Map.of()), List.of());
        for (String id : scene.order()) {
            if (!(scene.blocks().get(id) instanceof BlockNode.AxisNode node)) continue;
            Collection<Layer> layers =
                    model.axis(id).orElseThrow().parts().layers().texts.values();
            if (layers.isEmpty()) continue;
            AxisPicture picture = node.acceptAxis(pictures);
            TextWarnings.in(model.shared())
                    .check(
                            layers,
                            scene.layers(),
                            layer -> new Projected(new PlotProjection(picture, layer.renderSettings(), scene.size())));
        }
    }

    private record Projected(PlotProjection plot) implements Screen {
        @Override
        public @Nullable Vec2 pixelOf(Vec3 point) {
            Vec3 unit = plot.unit(point);
            if (!plot.isShown(unit)) return null;
            Vec2 pixel = plot.pixel(unit).xy();
            return isWithin(pixel, 0.01) ? pixel : null;
        }

        @Override
        public double heading(Vec3 point, Vec3 direction) {
            return plot.heading(point, direction);
        }

        @Override
        public Vec2 pixelsPer(Units units) {
            return plot.projection.pixelsPer(units);
        }

        @Override
        public boolean shows(Vec2 pixel) {
            return isWithin(pixel, 0);
        }

        private boolean isWithin(Vec2 pixel, double slack) {
            ClipShape clip = plot.clip;
            return plot.projection.scissor().grown(slack).contains(pixel)
                    && (clip == null || clip.distanceOutside(1).applyAsDouble(pixel.x(), pixel.y()) <= slack);
        }
    }
}
