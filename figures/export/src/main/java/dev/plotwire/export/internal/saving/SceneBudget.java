package dev.plotwire.export.internal.saving;

import dev.plotwire.export.internal.saving.Subsampling.Subset;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Pose;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.TextAnchor;
import dev.plotwire.protocol.scene.Primitive.TextNode;
import dev.plotwire.protocol.scene.Primitive.TextSetting;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.wire.Rewriter;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Downsamples the largest primitives of a scene until its arrays fit a budget of bytes. */
public final class SceneBudget {
    /** A primitive keeps at least so many elements. */
    private static final int FEWEST = 100;

    /** About what a run of text takes in JSON, apart from its letters. */
    private static final int RUN_BYTES = 16;

    /**
     * The result: a scene that fits the budget, or comes as close as possible.
     *
     * @param kept for each layer that has lost elements, the indices that the others had
     */
    public record Thinned(Scene scene, Map<String, int[]> kept, long bytes, boolean isReduced) {}

    private SceneBudget() {}

    public static long bytesOf(Object value) {
        return Rewriter.allPartsOf(value).mapToLong(SceneBudget::ownBytesOf).sum();
    }

    private static long ownBytesOf(Object part) {
        if (part instanceof ChunkedArray array) return (long) array.length() * array.type().bytes;
        return part instanceof TextRun run ? RUN_BYTES + (long) run.text().length() : 0;
    }

    public static Thinned of(Scene scene, long budget) {
        long[] sizes =
                scene.layers().values().stream().mapToLong(SceneBudget::bytesOf).toArray();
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
        long[] sizes = SharedParts.sizesIn(whole.primitive());
        long own = bytesOf(whole) - LongStream.of(sizes).sum();
        long each = fairShare(
                LongStream.concat(LongStream.of(sizes), LongStream.of(own)).toArray(), budget);
        Primitive primitive = SharedParts.shrunk(whole.primitive(), each);
        var layer = new LayerNode(primitive, whole.renderSettings(), whole.about(), whole.hoverGroups());
        long fixed = LongStream.of(SharedParts.sizesIn(primitive)).sum();
        int count = primitive.elementCount();
        // Bytes do not fall in step with elements, so a first try may leave too many.
        for (int wanted = count; own > each && wanted > FEWEST; own = bytesOf(layer) - fixed) {
            wanted = (int) Math.max(FEWEST, Math.min(0.9 * wanted, (double) wanted * each / own));
            Subset<?> subset = Subsampling.of(primitive).subset().apply(wanted);
            onSubset.accept(subset.kept());
            LayerNode.HoverGroups groups = whole.hoverGroups();
            if (groups != null) groups = picked(groups, count, subset.kept());
            layer = new LayerNode(subset.primitive(), whole.renderSettings(), whole.about(), groups);
        }
        return layer;
    }

    /** Keeps the given elements in each array and list that has one item per element. */
    static <T> T picked(T value, int count, int[] kept) {
        // A colormap or a shared part may have as many values as there are elements, by chance.
        return new Rewriter(part -> part instanceof Paint.ColorMapping || SharedParts.isShareable(part))
                .on(ChunkedArray.class, array -> array.length() == count ? array.select(kept) : array)
                .on(Pose.class, pose -> pickedApproaches(pose, kept))
                .on(TextNode.class, text -> pickedTexts(text, count, kept))
                .rewrite(value);
    }

    private static TextNode pickedTexts(TextNode node, int count, int[] kept) {
        TextSetting old = node.setting();
        List<TextAnchor> anchors = pickedItems(old.anchors(), count, kept);
        var setting = new TextSetting(anchors, old.lineHeight(), old.justification(), old.upright(), old.level());
        List<List<TextRun>> texts = pickedItems(node.texts(), count, kept);
        return new TextNode(
                node.points(), texts, node.paint(), node.fontSizes(), setting, node.pose(), node.stroke(), node.glow());
    }

    private static <T> List<T> pickedItems(List<T> items, int count, int[] kept) {
        return items.size() == count ? IntStream.of(kept).mapToObj(items::get).toList() : items;
    }

    /** Keeps the approach path of each kept marker, with the gap after it. */
    private static Pose pickedApproaches(Pose pose, int[] kept) {
        Coordinates paths = pose.approaches();
        if (paths == null) return pose;
        int[] ends = IntStream.rangeClosed(0, paths.size())
                .filter(i -> i == paths.size() || !paths.get(i).isFinite())
                .toArray();
        int[] points = IntStream.of(kept)
                .filter(path -> path < ends.length)
                .flatMap(path ->
                        IntStream.range(path == 0 ? 0 : ends[path - 1] + 1, Math.min(paths.size(), ends[path] + 1)))
                .toArray();
        Coordinates picked = paths.select(points);
        return new Pose(pose.units(), pose.rotations(), pose.xOffsets(), pose.yOffsets(), pose.directions(), picked);
    }
}
