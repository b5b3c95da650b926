package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import org.jspecify.annotations.Nullable;

/**
 * The rotation and offset of markers or texts. Each array has one value, or one per element.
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
