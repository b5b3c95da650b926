package dev.plotwire.layout.internal;

import dev.plotwire.layout.Grid;
import dev.plotwire.layout.Size;
import dev.plotwire.layout.Tracks;
import java.util.List;

/**
 * The sizes and gaps that the user has set for a grid's rows or columns.
 *
 * @param gaps each fixed or relative
 */
public record TrackPlan(CellFit fit, int first, List<Size> sizes, List<Size> gaps, boolean equalProtrusionGaps) {
    public static TrackPlan of(Grid grid, Dimension dimension) {
        Tracks tracks = dimension.pick(grid.cols(), grid.rows());
        Size defaultGap = Size.fixed(
                dimension.pick(grid.defaultColGap, grid.defaultRowGap).get());
        return new TrackPlan(
                CellFit.of(grid, dimension),
                tracks.span().first(),
                tracks.sizes(),
                tracks.gaps().stream()
                        .map(gap -> gap instanceof Size.Auto ? defaultGap : gap)
                        .toList(),
                dimension
                        .pick(grid.equalColProtrusionGaps, grid.equalRowProtrusionGaps)
                        .get());
    }
}
