package dev.plotwire.export.internal.saving;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.LineForm.Linking;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.ImageNode;
import dev.plotwire.protocol.scene.Primitive.LinesNode;
import dev.plotwire.protocol.scene.Primitive.MeshNode;
import dev.plotwire.protocol.scene.Primitive.VolumeNode;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.wire.Rewriting;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Thins out the largest primitives of a scene until its arrays fit a budget. */
public final class Thinning {
    /** A primitive keeps at least so many elements. */
    private static final int FEWEST = 100;

    /** About what a run of text takes in JSON, apart from its letters. */
    private static final int RUN_BYTES = 16;

    /** The fields whose lists may have an item per element. */
    private static final Set<String> LISTS_PER_ELEMENT = Set.of("texts", "anchors");

    /**
     * A scene that fits, as far as that can be.
     *
     * @param kept for each layer that has lost elements, the indices that the others had
     */
    public record Thinned(Scene scene, Map<String, int[]> kept, long bytes, boolean isReduced) {}

    /** A primitive with fewer elements, and the indices that those had. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and may have millions of indices.
    record Subset(Primitive primitive, int[] kept) {}

    private Thinning() {}

    public static long bytesOf(Object value) {
        var bytes = new AtomicLong();
        Rewriting.of(value, (name, part) -> {
            if (part instanceof ChunkedArray array) bytes.addAndGet((long) array.length() * array.type().bytes);
            if (part instanceof TextRun run)
                bytes.addAndGet((long) RUN_BYTES + run.text().length());
            return part;
        });
        return bytes.get();
    }

    public static Thinned of(Scene scene, long budget) {
        long[] sizes =
                scene.layers().values().stream().mapToLong(Thinning::bytesOf).toArray();
        long whole = LongStream.of(sizes).sum();
        if (whole <= budget) return new Thinned(scene, Map.of(), whole, false);
        long each = fairShare(sizes, budget);
        Map<String, int[]> kept = new HashMap<>();
        Map<String, LayerNode> layers = new LinkedHashMap<>(scene.layers());
        layers.replaceAll(
                (id, layer) -> bytesOf(layer) <= each ? layer : fitted(layer, each, indices -> kept.put(id, indices)));
        long bytes = bytesOf(layers);
        return new Thinned(scene.withLayers(layers), kept, bytes, bytes < whole);
    }

    /** Returns the most that any part may take, if the small ones stay whole and the others share what is left. */
    private static long fairShare(long[] sizes, long budget) {
        long[] rising = LongStream.of(sizes).sorted().toArray();
        long left = budget;
        for (int i = 0; i < rising.length; left -= rising[i++])
            if (rising[i] > left / (rising.length - i)) return left / (rising.length - i);
        return budget;
    }

    private static LayerNode fitted(LayerNode whole, long budget, Consumer<int[]> onSubset) {
        List<Object> shared = SharedParts.of(whole.primitive());
        long[] sizes = shared.stream().mapToLong(Thinning::bytesOf).toArray();
        long own = bytesOf(whole) - LongStream.of(sizes).sum();
        long each = fairShare(
                LongStream.concat(LongStream.of(sizes), LongStream.of(own)).toArray(), budget);
        Primitive primitive = SharedParts.shrunk(whole.primitive(), each);
        var layer = new LayerNode(primitive, whole.renderSettings(), whole.about(), whole.hoverGroups());
        long fixed = bytesOf(SharedParts.of(primitive));
        int count = primitive.elementCount();
        // Bytes do not fall in step with elements, so a first try may leave too many.
        for (int wanted = count; own > each && wanted > FEWEST; own = bytesOf(layer) - fixed) {
            wanted = (int) Math.max(FEWEST, Math.min(0.9 * wanted, (double) wanted * each / own));
            Subset subset = subsetOf(primitive, wanted);
            onSubset.accept(subset.kept);
            LayerNode.HoverGroups groups = whole.hoverGroups();
            layer = new LayerNode(
                    subset.primitive,
                    whole.renderSettings(),
                    whole.about(),
                    groups == null ? null : picked(groups, count, subset.kept));
        }
        return layer;
    }

    private static Subset subsetOf(Primitive primitive, int wanted) {
        if (primitive instanceof ImageNode image) return GridThinning.of(image, wanted);
        if (primitive instanceof VolumeNode volume) return GridThinning.of(volume, wanted);
        if (primitive instanceof MeshNode mesh) return Clustering.of(mesh, wanted);
        int count = primitive.elementCount();
        int[] kept = !(primitive instanceof LinesNode lines)
                ? spread(count, wanted)
                : lines.form().linking() == Linking.JOINED
                        ? extremes(lines.points(), wanted / 5)
                        : IntStream.of(spread(count / 2, wanted / 2))
                                .flatMap(pair -> IntStream.of(2 * pair, 2 * pair + 1))
                                .toArray();
        return new Subset(picked(primitive, count, kept), kept);
    }

    /** Keeps some elements of each array and list that has one per element. */
    static <T> T picked(T value, int count, int[] kept) {
        T picked = Rewriting.of(value, (name, part) -> {
            if (part instanceof ChunkedArray array && array.length() == count && !name.equals("stops"))
                return ChunkedArray.generate(array.type(), kept.length, i -> array.get(kept[i]));
            if (name.equals("approaches") && part instanceof Coordinates paths) return pickedPaths(paths, kept);
            return part instanceof List<?> list && list.size() == count && LISTS_PER_ELEMENT.contains(name)
                    ? IntStream.of(kept).mapToObj(list::get).toList()
                    : part;
        });
        // A mesh or a picture that all elements share may have as many values as there are elements, by chance.
        var shared = SharedParts.of(value).iterator();
        return SharedParts.replaced(picked, part -> shared.next());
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
}
