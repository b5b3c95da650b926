package dev.plotwire.internal.algorithms.statistics;

import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.internal.algorithms.shapes.Doubles;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The finite values of one box or violin: those with the same x and the same slot. */
public record ValueBatch(double place, int slot, Column values) {
    private record Key(double place, int slot) {}

    /** Sorts points into batches, in the order of their x and then of their slot. */
    public static List<ValueBatch> of(Points points, Groups slots) {
        Map<Key, Doubles> batches = new HashMap<>();
        for (int row = 0; row < points.size(); row++) {
            double place = points.x().get(row) + 0.0;
            double value = points.y().get(row);
            if (Double.isFinite(place) && Double.isFinite(value) && slots.of(row) >= 0)
                batches.computeIfAbsent(new Key(place, slots.of(row)), key -> new Doubles())
                        .add(value);
        }
        return batches.entrySet().stream()
                .map(batch -> new ValueBatch(
                        batch.getKey().place,
                        batch.getKey().slot,
                        batch.getValue().toColumn()))
                .sorted(Comparator.comparingDouble(ValueBatch::place).thenComparingInt(ValueBatch::slot))
                .toList();
    }
}
