package dev.plotwire.saving.internal;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.LineForm.Linking;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.Cells;
import dev.plotwire.protocol.scene.Primitive.ImageNode;
import dev.plotwire.protocol.scene.Primitive.LinesNode;
import dev.plotwire.protocol.scene.Primitive.MeshNode;
import dev.plotwire.protocol.scene.Primitive.VolumeNode;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.wire.Rewriting;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Thins out the largest primitives of a scene until its arrays fit a budget. */
public final class Thinning {
    /** Fewer elements than this are always kept. */
    private static final int FEW = 5000;

    private Thinning() {}

    public static long bytesOf(Object value) {
        var bytes = new AtomicLong();
        Rewriting.of(value, (name, part) -> {
            if (part instanceof ChunkedArray array) bytes.addAndGet((long) array.length() * array.type().bytes);
            return part;
        });
        return bytes.get();
    }

    public static Scene of(Scene scene, long budget) {
        long[] sizes = scene.layers().values().stream()
                .mapToLong(Thinning::bytesOf)
                .sorted()
                .toArray();
        long left = budget;
        int fitting = 0;
        while (fitting < sizes.length && sizes[fitting] <= left / (sizes.length - fitting)) left -= sizes[fitting++];
        if (fitting == sizes.length) return scene;
        double each = (double) left / (sizes.length - fitting);
        return Rewriting.of(
                scene,
                (name, part) -> part instanceof LayerNode layer
                                && bytesOf(layer) > each
                                && layer.primitive().elementCount() > FEW
                        ? new LayerNode(
                                thinned(layer.primitive(), each / (double) bytesOf(layer)),
                                layer.staging(),
                                layer.about(),
                                null)
                        : part);
    }

    private static Primitive thinned(Primitive primitive, double share) {
        int count = primitive.elementCount();
        int wanted = (int) Math.max(FEW, share * count);
        if (primitive instanceof ImageNode image)
            return image(image, (int) Math.ceil(Math.sqrt((double) count / wanted)));
        if (primitive instanceof VolumeNode) return primitive;
        if (primitive instanceof MeshNode mesh) return Clustering.of(mesh, wanted);
        if (primitive instanceof LinesNode lines)
            return picked(
                    primitive,
                    count,
                    lines.form().linking() == Linking.JOINED
                            ? extremes(lines.points(), wanted / 5)
                            : IntStream.of(spread(count / 2, wanted / 2))
                                    .flatMap(pair -> IntStream.of(2 * pair, 2 * pair + 1))
                                    .toArray());
        return picked(primitive, count, spread(count, wanted));
    }

    /** Keeps some elements of each array and list that has one per element. */
    static <T> T picked(T value, int count, int[] kept) {
        return Rewriting.of(value, (name, part) -> {
            if (part instanceof ChunkedArray array && array.length() == count)
                return ChunkedArray.generate(array.type(), kept.length, i -> array.get(kept[i]));
            if (name.equals("approaches") && part instanceof Coordinates paths) return pickedPaths(paths, kept);
            return part instanceof List<?> list && list.size() == count
                    ? IntStream.of(kept).mapToObj(list::get).toList()
                    : part;
        });
    }

    /** Keeps some of the paths that gaps part, each with the gap after it. */
    private static Coordinates pickedPaths(Coordinates paths, int[] kept) {
        int[] ends = IntStream.rangeClosed(0, paths.size())
                .filter(i -> i == paths.size() || !paths.get(i).isFinite())
                .toArray();
        return picked(
                paths,
                paths.size(),
                IntStream.of(kept)
                        .filter(path -> path < ends.length)
                        .flatMap(path -> IntStream.range(
                                path == 0 ? 0 : ends[path - 1] + 1, Math.min(paths.size(), ends[path] + 1)))
                        .toArray());
    }

    /** One from each stretch, at no fixed place, so that a regular grid shows no stripes. */
    private static int[] spread(int count, int wanted) {
        var random = new Random(1);
        return IntStream.range(0, wanted)
                .map(i -> (int) ((i + random.nextDouble()) * count / wanted))
                .toArray();
    }

    /** Of each stretch the ends, the lowest, the highest and a gap, so that spikes and breaks stay. */
    private static int[] extremes(Coordinates points, int stretches) {
        return IntStream.range(0, stretches)
                .flatMap(stretch -> {
                    int from = (int) ((long) points.size() * stretch / stretches);
                    int to = (int) ((long) points.size() * (stretch + 1) / stretches);
                    int[] kept = {from, to - 1, from, from, from};
                    for (int i = from; i < to; i++) {
                        if (!points.get(i).isFinite()) kept[4] = i;
                        else {
                            if (!(points.y().get(i) >= points.y().get(kept[2]))) kept[2] = i;
                            if (!(points.y().get(i) <= points.y().get(kept[3]))) kept[3] = i;
                        }
                    }
                    return IntStream.of(kept).sorted().distinct();
                })
                .toArray();
    }

    private static ImageNode image(ImageNode image, int stride) {
        Cells x = merged(image.x(), stride);
        Cells y = merged(image.y(), stride);
        int columns = x.centers().length();
        int[] kept = IntStream.range(0, columns * y.centers().length())
                .map(i -> middle(image.y(), i / columns, stride)
                                * image.x().centers().length()
                        + middle(image.x(), i % columns, stride))
                .toArray();
        return new ImageNode(
                x,
                y,
                Rewriting.of(
                        picked(image.paint(), image.elementCount(), kept),
                        (name, part) -> name.equals("columns")
                                ? (Object) columns
                                : name.equals("rows") ? (Object) y.centers().length() : part));
    }

    private static Cells merged(Cells cells, int stride) {
        int count = cells.centers().length();
        int fewer = (count + stride - 1) / stride;
        return new Cells(
                ChunkedArray.generate(
                        ElementType.F64, fewer, i -> cells.centers().get(middle(cells, i, stride))),
                ChunkedArray.generate(
                        ElementType.F64, fewer + 1, i -> cells.edges().get(Math.min(count, i * stride))));
    }

    private static int middle(Cells cells, int merged, int stride) {
        return (merged * stride + Math.min(cells.centers().length(), (merged + 1) * stride) - 1) / 2;
    }
}
