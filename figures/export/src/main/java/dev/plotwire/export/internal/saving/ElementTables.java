package dev.plotwire.export.internal.saving;

import dev.plotwire.internal.queries.ResolvedScene;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Collects, for each state of a page, which element of its plot each element of a layer is. Equal tables are shared.
 */
public final class ElementTables {
    private final Map<ChunkedArray, ChunkedArray> distinct = new HashMap<>();
    private final List<Map<String, ChunkedArray>> states = new ArrayList<>();

    /** Adds the next state. Takes the elements that are left of each layer that was thinned out. */
    public void add(ResolvedScene resolved, Map<String, int[]> kept) {
        Map<String, ChunkedArray> tables = new TreeMap<>();
        resolved.scene().layers().forEach((id, node) -> {
            if (node.about().isDirect() && !kept.containsKey(id)) return;
            ChunkedArray table = resolved.withLayer(id, layer -> tableOf(layer, kept.get(id)));
            tables.put(id, distinct.computeIfAbsent(table, fresh -> table));
        });
        states.add(tables);
    }

    public List<Map<String, ChunkedArray>> states() {
        return List.copyOf(states);
    }

    private static ChunkedArray tableOf(Layer layer, int @Nullable [] kept) {
        // The cells of a thinned grid get no index, since listing them would add a fifth to the page.
        Primitive primitive = layer.node().primitive();
        if (kept != null && (primitive instanceof Primitive.ImageNode || primitive instanceof Primitive.VolumeNode))
            return ChunkedArray.generate(ElementType.F64, 0, i -> 0);
        IntStream drawn = kept == null ? IntStream.range(0, primitive.elementCount()) : IntStream.of(kept);
        int[] elements = drawn.map(layer::outermostElementOf).toArray();
        return ChunkedArray.generate(
                ElementType.F64, elements.length, i -> elements[i] - (i == 0 ? 0 : elements[i - 1]));
    }
}
