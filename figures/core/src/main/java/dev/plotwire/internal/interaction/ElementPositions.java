package dev.plotwire.internal.interaction;

import dev.plotwire.protocol.scene.Copies;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.protocol.scene.Vec3;
import java.util.Objects;

/** Finds where an element of a primitive is, when there is no viewer to say so. */
final class ElementPositions {
    private ElementPositions() {}

    /** Returns the middle of a triangle or a cell, the start of an arrow, and else the element's own point. */
    static Vec3 of(Primitive primitive, int index) {
        if (primitive instanceof Primitive.MarkersNode markers)
            return markers.points().get(index);
        if (primitive instanceof Primitive.LinesNode lines)
            return lines.points().get(index);
        if (primitive instanceof Primitive.TextNode texts) return texts.points().get(index);
        if (primitive instanceof Primitive.FlatArrowsNode arrows)
            return arrows.spans().points().get(index);
        if (primitive instanceof Primitive.MeshNode mesh) return middle(mesh.triangles(), index);
        if (primitive instanceof Primitive.VolumeNode volume) return sample(volume, index);
        if (primitive instanceof Primitive.ImageNode image) {
            int columns = image.x().centers().length();
            return new Vec3(
                    image.x().centers().get(index % columns),
                    image.y().centers().get(index / columns),
                    0);
        }
        Copies copies = ((Primitive.MeshCopiesNode) primitive).copies();
        return (copies instanceof Copies.AlongSpans along
                        ? along.spans().points()
                        : ((Copies.AtPoints) copies).points())
                .get(index);
    }

    private static Vec3 middle(Triangles triangles, int index) {
        Vec3 sum = Vec3.ZERO;
        for (int corner = 3 * index; corner < 3 * index + 3; corner++)
            sum = sum.plus(triangles.vertices().get(triangles.vertexAt(corner)));
        return sum.times(1 / 3.0);
    }

    private static Vec3 sample(Primitive.VolumeNode volume, int index) {
        Texture grid = Objects.requireNonNull(volume.paint().texture());
        int[] size = {grid.columns(), grid.rows(), grid.layers()};
        int[] at = {index % size[0], index / size[0] % size[1], index / size[0] / size[1]};
        return volume.first()
                .plus(volume.last()
                        .minus(volume.first())
                        .times(Vec3.of(d -> size[d] > 1 ? at[d] / (size[d] - 1.0) : 0.5)));
    }
}
