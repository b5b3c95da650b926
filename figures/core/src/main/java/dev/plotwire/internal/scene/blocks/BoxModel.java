package dev.plotwire.internal.scene.blocks;

import dev.plotwire.blocks.Box;
import dev.plotwire.internal.scene.primitives.Wire;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Stroke;
import org.jspecify.annotations.Nullable;

/** The model of a {@link Box}. It takes what room others give its cell, and asks for none. */
public record BoxModel(Rgba fill, Stroke stroke) implements BlockModel {
    public static BoxModel read(Box box) {
        return new BoxModel(
                Wire.rgba(box.color.get()), new Stroke(box.strokeWidth.get(), Wire.rgba(box.strokeColor.get())));
    }

    @Override
    public SizeRequest needs(Viewport viewport, @Nullable Rect earlier) {
        return new SizeRequest(Double.NaN, Double.NaN, Sides.NONE, SizeRequest.Claim.PLAIN);
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        var panel = new PanelBuilder();
        panel.frame(box, fill, stroke);
        return panel.node(box);
    }
}
