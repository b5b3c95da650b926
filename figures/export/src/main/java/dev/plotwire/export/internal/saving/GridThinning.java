package dev.plotwire.export.internal.saving;

import dev.plotwire.export.internal.saving.Subsampling.Subset;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.Cells;
import dev.plotwire.protocol.scene.Primitive.ImageNode;
import dev.plotwire.protocol.scene.Primitive.VolumeNode;
import dev.plotwire.protocol.scene.Texture;
import java.util.Objects;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Downsamples a grid of cells, samples or texels, by keeping one value per block. */
final class GridThinning {
    private final int[] fine;
    private final int[] coarse;

    /** Makes at most the wanted number of blocks, which is at least 8. A dimension with two cells or more keeps two. */
    GridThinning(int columns, int rows, int layers, int wanted) {
        fine = new int[] {columns, rows, layers};
        coarse = fine.clone();
        for (double stride = 1.01; (long) coarse[0] * coarse[1] * coarse[2] > wanted; stride *= 1.01)
            for (int d = 0; d < 3; d++) coarse[d] = Math.max(Math.min(2, fine[d]), (int) (fine[d] / stride));
    }

    static Subset<ImageNode> of(ImageNode image, int wanted) {
        var grid = new GridThinning(
                image.x().centers().length(), image.y().centers().length(), 1, wanted);
        int[] kept = grid.middles();
        var coarser =
                new ImageNode(grid.merged(image.x(), 0), grid.merged(image.y(), 1), grid.paint(image.paint(), kept));
        return new Subset<>(coarser, kept);
    }

    /** Keeps the outer samples, so that the volume fills the same box, and for a maximum projection also the peaks. */
    static Subset<VolumeNode> of(VolumeNode node, int wanted) {
        Texture texture = Objects.requireNonNull(node.paint().texture());
        var grid = new GridThinning(texture.columns(), texture.rows(), texture.layers(), wanted);
        int[] kept = grid.chosen((d, block) -> rescaled(block, grid.coarse[d], grid.fine[d]));
        if (node.casting() == Primitive.Casting.MAXIMUM)
            grid.moveToPeaks(kept, node.samples().values());
        Paint paint = grid.paint(node.paint(), kept);
        var coarser = new VolumeNode(
                node.first(), node.last(), paint, node.casting(), node.isoValue(), node.absorption(), node.material());
        return new Subset<>(coarser, kept);
    }

    int size(int dimension) {
        return coarse[dimension];
    }

    /** Returns the index of the middle of each block. */
    int[] middles() {
        return chosen(this::middle);
    }

    /** Keeps one texel per block. */
    Paint paint(Paint whole, int[] kept) {
        Texture texture = Objects.requireNonNull(whole.texture()).resized(coarse[0], coarse[1], coarse[2]);
        return new Paint(SceneBudget.picked(whole.source(), fine[0] * fine[1] * fine[2], kept), whole.alpha(), texture);
    }

    /** Returns one cell per block, given a function from a dimension and a block along it to a cell along it. */
    private int[] chosen(IntBinaryOperator cellOf) {
        return IntStream.range(0, coarse[0] * coarse[1] * coarse[2])
                .map(block -> converted(block, coarse, fine, cellOf))
                .toArray();
    }

    private void moveToPeaks(int[] kept, ChunkedArray values) {
        for (int i = 0; i < values.length(); i++) {
            int block = converted(i, fine, coarse, (d, sample) -> rescaled(sample, fine[d], coarse[d]));
            double peak = values.get(kept[block]);
            if (values.get(i) > peak || Double.isNaN(peak)) kept[block] = i;
        }
    }

    private Cells merged(Cells cells, int d) {
        return new Cells(
                ChunkedArray.generate(
                        ElementType.F64, coarse[d], block -> cells.centers().get(middle(d, block))),
                ChunkedArray.generate(
                        ElementType.F64, coarse[d] + 1, block -> cells.edges().get(start(d, block))));
    }

    private int start(int d, int block) {
        return (int) ((long) block * fine[d] / coarse[d]);
    }

    private int middle(int d, int block) {
        return (start(d, block) + start(d, block + 1) - 1) / 2;
    }

    /** Returns the nearest of other evenly spaced samples that have the same ends. */
    private static int rescaled(int sample, int from, int to) {
        return from == 1 ? 0 : (int) Math.round(sample * (to - 1.0) / (from - 1));
    }

    /** Converts an index in one grid to an index in another, dimension by dimension. */
    private static int converted(int index, int[] from, int[] to, IntBinaryOperator along) {
        return along.applyAsInt(0, index % from[0])
                + to[0]
                        * (along.applyAsInt(1, index / from[0] % from[1])
                                + to[1] * along.applyAsInt(2, index / from[0] / from[1]));
    }
}
