package dev.plotwire.internal.scene.texts;

import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.internal.Scales;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The screen of a flat axis, for the layers that it {@link #suits}. */
public record FlatScreen(Rect box, List<Ruler> rulers, List<Interval> limits) implements Screen {
    /** Returns whether a layer has texts that are sized in pixels, at points that nothing has moved. */
    public static boolean suits(Layer layer) {
        RenderSettings settings = layer.node().renderSettings();
        return settings.keepsDirections()
                && settings.model() == null
                && settings.planes().isEmpty()
                && layer.node().primitive() instanceof Primitive.TextNode text
                && text.pose().units() == Units.PIXEL;
    }

    @Override
    public @Nullable Vec2 pixelOf(Vec3 point) {
        Vec2 pixel = anywhere(point);
        return box.grown(0.01).contains(pixel) ? pixel : null;
    }

    @Override
    public double heading(Vec3 point, Vec3 direction) {
        double angle = anywhere(point).angleTo(anywhere(point.plus(direction.times(1e-4))));
        return Double.isNaN(angle) ? 0 : angle;
    }

    @Override
    public Vec2 pixelsPer(Units units) {
        return new Vec2(1, 1);
    }

    @Override
    public boolean shows(Vec2 pixel) {
        return box.contains(pixel);
    }

    /** Returns the pixel of a point, even if that is not in view. */
    Vec2 anywhere(Vec3 point) {
        return new Vec2(
                box.left() + box.width() * shareOf(0, point.x()), box.bottom() + box.height() * shareOf(1, point.y()));
    }

    private double shareOf(int dimension, double value) {
        Ruler ruler = rulers.get(dimension);
        Interval ends = Scales.forward(ruler.scale(), limits.get(dimension));
        double share = (Scales.forward(ruler.scale(), value) - ends.low()) / ends.span();
        return ruler.reversed() ? 1 - share : share;
    }
}
