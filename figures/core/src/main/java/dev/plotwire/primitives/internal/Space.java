package dev.plotwire.primitives.internal;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.hatches.internal.Meaning;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import java.util.List;

/**
 * What a plot has to know of its axis.
 *
 * @param meanings what x, y and z stand for across all plots of the axis
 */
public record Space(boolean isSolid, List<Meaning> meanings) {
    /** Returns points with their categories numbered as the axis has them. */
    Coordinates place(Points points) {
        return new Coordinates(
                place(points.x(), 0), place(points.y(), 1), points.dimensions() == 3 ? place(points.z(), 2) : null);
    }

    private ChunkedArray place(Column column, int dimension) {
        return Hatch.MEANING.open(column).renumber(Wire.array(column), meanings.get(dimension));
    }
}
