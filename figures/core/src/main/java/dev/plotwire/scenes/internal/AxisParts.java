package dev.plotwire.scenes.internal;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.primitives.internal.Bounds;
import dev.plotwire.primitives.internal.Wire;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.TickFinder;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what all kinds of axis share. */
final class AxisParts {
    static final TickFinder AUTOMATIC_TICKS = new TickFinder.WilkinsonFinder(3, 5, 10);

    private static final double TITLE_GAP = 4;

    private final AxisBlock<?> axis;
    final List<Layer> layers;
    final Bounds bounds;

    AxisParts(AxisBlock<?> axis, List<Layer> layers) {
        this.axis = axis;
        this.layers = layers;
        this.bounds = layers.stream().map(Layer::bounds).reduce(Bounds.EMPTY, Bounds::union);
    }

    /** Takes the attributes whose change ends a viewer's own zoom, pan or turn. */
    BlockNode.AxisBody body(Attribute<?, ?>... view) {
        return new BlockNode.AxisBody(
                layers.stream().map(Layer::id).toList(),
                new Caption(Wire.runs(axis.title.get()), text(axis.titleSize.get(), true), TITLE_GAP),
                Wire.rgba(axis.backgroundColor.get()),
                new Stroke(axis.spineWidth.get(), Wire.rgba(axis.spineColor.get())),
                Integer.toHexString(Stream.of(view)
                        .map(attribute -> attribute.get().toString())
                        .toList()
                        .hashCode()));
    }

    Ruler.@Nullable TickMarks marks(Signal<Boolean> visible, double length) {
        return visible.get() ? new Ruler.TickMarks(length, new Stroke(1, Wire.rgba(axis.spineColor.get()))) : null;
    }

    Ruler.@Nullable TickLabels tickLabels(Signal<Boolean> visible, double pad) {
        return visible.get() ? new Ruler.TickLabels(text(axis.tickLabelSize.get(), false), pad) : null;
    }

    @Nullable
    Stroke grid(Signal<Boolean> visible) {
        return visible.get() ? new Stroke(1, Wire.rgba(axis.gridColor.get())) : null;
    }

    TextStyle text(double size, boolean bold) {
        return new TextStyle(size, bold, Wire.rgba(axis.textColor.get()));
    }
}
