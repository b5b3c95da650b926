package dev.plotwire.scenes.internal;

import dev.plotwire.blocks.Box;
import dev.plotwire.layout.internal.Needs;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.primitives.internal.Wire;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Stroke;
import org.jspecify.annotations.Nullable;

/** A {@link Box}. It takes what room others give its cell, and asks for none. */
record BoxModel(Rgba fill, Stroke stroke) implements BlockModel {
    static BoxModel read(Box box) {
        return new BoxModel(
                Wire.rgba(box.color.get()), new Stroke(box.strokeWidth.get(), Wire.rgba(box.strokeColor.get())));
    }

    @Override
    public Needs needs(Viewpoint viewpoint, @Nullable Rect earlier) {
        return new Needs(Double.NaN, Double.NaN, Sides.NONE, Needs.Claim.PLAIN);
    }

    @Override
    public BlockNode at(Rect box, Viewpoint viewpoint) {
        var panel = new Panel();
        panel.frame(box, fill, stroke);
        return panel.node(box);
    }
}
