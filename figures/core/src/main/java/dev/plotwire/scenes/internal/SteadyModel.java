package dev.plotwire.scenes.internal;

import dev.plotwire.layout.internal.Needs;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import java.util.List;
import java.util.function.Function;

/** A block that needs the same room for every viewer. */
record SteadyModel(Needs steadyNeeds, Function<Rect, BlockNode> node, List<Layer> layers) implements BlockModel {
    @Override
    public Needs needs(Viewpoint viewpoint) {
        return steadyNeeds;
    }

    @Override
    public BlockNode at(Rect box) {
        return node.apply(box);
    }
}
