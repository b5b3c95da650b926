package dev.plotwire.internal.scene.axes;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.internal.algorithms.coordinates.CoordinateSystem;
import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.blocks.Captions;
import dev.plotwire.internal.scene.layers.Layers;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.text.internal.TextMetrics;
import java.util.List;

/**
 * What the models of all kinds of axis have.
 *
 * @param coordinates how it places its plots
 */
public record AxisParts(
        AxisBlock<?> axis, String id, CoordinateSystem coordinates, Layers layers, BlockNode.AxisBody body) {
    /**
     * Returns a text that changes whenever one of the attributes is set, even to the same value, or its signal changes.
     */
    public static String keyOf(List<Attribute<?, ?>> attributes) {
        return Integer.toHexString(attributes.stream()
                .map(attribute -> Tree.STAMP.of(attribute) + " " + attribute.get())
                .toList()
                .hashCode());
    }

    /** Returns these parts with a heading that suits a room, or themselves if theirs does. */
    public AxisParts fittedTo(BlockModel.Room room) {
        BlockNode.Heading own = body.heading();
        var fitted = new BlockNode.Heading(
                Captions.level(own.title(), room, own.align()),
                Captions.level(own.subtitle(), room, own.align()),
                own.align());
        return fitted.equals(own) ? this : new AxisParts(axis, id, coordinates, layers, body.with(fitted));
    }

    public double headingRoom() {
        return TextMetrics.room(body.heading().title())
                + TextMetrics.room(body.heading().subtitle());
    }
}
