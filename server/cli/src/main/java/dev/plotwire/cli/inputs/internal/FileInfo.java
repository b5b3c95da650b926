package dev.plotwire.cli.inputs.internal;

import dev.plotwire.data.internal.Decimals;
import dev.plotwire.data.internal.IsoTimes;
import dev.plotwire.data.meshes.Model;
import dev.plotwire.data.tables.Field;
import dev.plotwire.meshes.MeshData;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What was read from a file, as names and values that JSON can hold. */
public final class FileInfo {

    private FileInfo() {}

    public static Map<String, @Nullable Object> of(Content content) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        if (content instanceof Content.OfMesh mesh) {
            describe(mesh.model(), facts);
        } else if (content instanceof Content.OfGraph network) {
            facts.put("kind", "graph");
            facts.put("nodes", network.graph().vertexSet().size());
            facts.put("edges", network.graph().edgeSet().size());
            facts.put("directed", network.graph().getType().isDirected());
        } else if (content instanceof Content.OfImage image) {
            facts.put("kind", "image");
            facts.put("width", image.pixels().columns());
            facts.put("height", image.pixels().rows());
        } else if (content instanceof Content.OfTable rows) {
            facts.put("kind", "table");
            facts.put("rows", rows.table().rows());
            facts.put(
                    "columns", rows.table().fields().stream().map(FileInfo::of).toList());
        } else if (content instanceof Content.OfLargeTable large) {
            long rows = large.table().rows();
            facts.put("kind", "table");
            facts.put("rows", rows);
            facts.put(
                    "columns",
                    large.table().columns().entrySet().stream()
                            .map(column -> {
                                DoubleSummaryStatistics finite = large.table().summary(column.getKey());
                                return ofColumn(column.getKey(), column.getValue(), rows, finite, finite);
                            })
                            .toList());
        }
        return facts;
    }

    private static void describe(Model model, Map<String, @Nullable Object> facts) {
        List<Model.Part> parts = model.parts();
        List<MeshData> meshes = parts.isEmpty()
                ? List.of(model.mesh())
                : parts.stream().map(Model.Part::mesh).toList();
        var shape = new MeshMeasures(meshes);
        facts.put("kind", "mesh");
        facts.put("triangles", shape.triangles());
        if (parts.isEmpty()) facts.put("points", meshes.get(0).vertices().size());
        facts.put(
                "bbox_min",
                shape.ranges().stream()
                        .map(range -> number(Decimals.ofFloat(range.getMin())))
                        .toList());
        facts.put(
                "bbox_max",
                shape.ranges().stream()
                        .map(range -> number(Decimals.ofFloat(range.getMax())))
                        .toList());
        facts.put("area", number(shape.area((corner, normal) -> true)));
        facts.put("has_colors", model.vertexColors().isPresent());
        facts.put("has_uv", meshes.stream().anyMatch(mesh -> mesh.uv().isPresent()));
        facts.put("has_normals", meshes.stream().anyMatch(mesh -> mesh.normals().isPresent()));
        facts.put(
                "materials",
                parts.stream()
                        .map(Model.Part::material)
                        .filter(name -> !name.isEmpty())
                        .toList());
    }

    private static Map<String, @Nullable Object> of(Field field) {
        Map<String, @Nullable Object> facts = ofColumn(
                field.name(),
                field.type(),
                field.values().size(),
                field.summary(),
                MeshMeasures.finite(Stream.of(field.values())));
        if (field.type() == Field.Type.TEXT)
            facts.put("distinct", field.categoryNames().size());
        return facts;
    }

    private static Map<String, @Nullable Object> ofColumn(
            String name, Field.Type type, long rows, DoubleSummaryStatistics all, DoubleSummaryStatistics finite) {
        Map<String, @Nullable Object> facts = new LinkedHashMap<>();
        facts.put("name", name);
        facts.put("type", type.name().toLowerCase(Locale.ROOT));
        facts.put("missing", rows - all.getCount());
        facts.put("min", spelled(type, finite.getMin()));
        facts.put("max", spelled(type, finite.getMax()));
        if (type == Field.Type.NUMBER) facts.put("sum", number(all.getSum()));
        return facts;
    }

    private static @Nullable Object spelled(Field.Type type, double value) {
        if (type == Field.Type.TEXT || !Double.isFinite(value)) return null;
        return type == Field.Type.NUMBER ? number(value) : IsoTimes.of(value);
    }

    private static @Nullable Object number(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 0x1p53) return (long) value;
        return Double.isFinite(value) ? value : null;
    }
}
