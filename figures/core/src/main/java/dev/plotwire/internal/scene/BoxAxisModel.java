package dev.plotwire.internal.scene;

import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An {@link Axis3}. Its labels move as it turns, so the client fits them inside the box. */
record BoxAxisModel(
        AxisParts parts,
        List<RulerModel> directions,
        BlockNode.BoxLens lens,
        @Nullable Vec3 aspect,
        boolean frontSpines)
        implements AxisModel {
    static BoxAxisModel read(Axis3 axis, AxisParts parts, Ids ids, BakeExtents bakeExtents) {
        return new BoxAxisModel(
                parts,
                IntStream.range(0, 3)
                        .mapToObj(d -> CartesianRuler.read(axis, d, ids, bakeExtents))
                        .toList(),
                new BlockNode.BoxLens(
                        axis.azimuth.get(),
                        axis.elevation.get(),
                        axis.perspectiveness.get(),
                        BlockNode.BoxFit.valueOf(axis.viewMode.get().name())),
                axis.aspect.get() instanceof Aspect3.Ratios sides ? new Vec3(sides.x(), sides.y(), sides.z()) : null,
                axis.frontSpinesVisible.get());
    }

    @Override
    public List<Ruler> rulers() {
        return directions.stream().map(direction -> direction.ruler).toList();
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        List<Ruler> own = directions.stream()
                .map(direction -> direction.at(viewport.limitsOf(direction.ruler)))
                .toList();
        return new BlockNode.BoxAxisNode(
                box, parts.body(), own.get(0), own.get(1), own.get(2), lens, aspect, frontSpines);
    }
}
