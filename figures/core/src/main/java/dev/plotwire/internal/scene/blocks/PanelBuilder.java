package dev.plotwire.internal.scene.blocks;

import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what a label, a box, a legend or a colorbar draws. */
final class PanelBuilder {
    final List<BlockNode.Fill> fills = new ArrayList<>();
    final List<Primitive> shapes = new ArrayList<>();
    final List<BlockNode.Outline> outlines = new ArrayList<>();
    final List<BlockNode.PlacedText> texts = new ArrayList<>();
    final List<BlockNode.LegendEntry> entries = new ArrayList<>();
    BlockNode.@Nullable EdgeRuler ruler;
    BlockNode.@Nullable MoreEntries more;

    void frame(Rect box, Rgba fill, Stroke stroke) {
        fills.add(new BlockNode.Fill(box.corners(), fill));
        outline(box.corners(), stroke);
    }

    void outline(List<Vec2> corners, Stroke stroke) {
        outlines.add(new BlockNode.Outline(
                Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList(), stroke));
    }

    BlockNode node(Rect box) {
        return new BlockNode.PanelNode(
                box,
                List.copyOf(fills),
                List.copyOf(shapes),
                List.copyOf(outlines),
                List.copyOf(texts),
                ruler,
                List.copyOf(entries),
                more);
    }
}
