package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import org.jspecify.annotations.Nullable;

/**
 * How markers or texts sit on their points. The arrays have one value, or one each.
 *
 * @param directions in data units. Rotations and offsets then count from that direction as it is drawn.
 * @param approaches a path to each marker, with gaps between them, which gives its direction in their place
 */
public record Pose(
        Units units,
        ChunkedArray rotations,
        ChunkedArray xOffsets,
        ChunkedArray yOffsets,
        @Nullable Coordinates directions,
        @Nullable Coordinates approaches) {}
