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

/** Describes a file's content for the {@code info} command, as names and values that JSON can hold. */
public final class FileInfo {

    private FileInfo() {}

    public static Map<String, @Nullable Object> of(Content content) {
        Map<String, @Nullable Object> info = new LinkedHashMap<>();
        if (content instanceof Content.OfMesh mesh) {
            describe(mesh.model(), info);
        } else if (content instanceof Content.OfGraph network) {
            info.put("kind", "graph");
            info.put("nodes", network.graph().vertexSet().size());
            info.put("edges", network.graph().edgeSet().size());
            info.put("directed", network.graph().getType().isDirected());
        } else if (content instanceof Content.OfImage image) {
            info.put("kind", "image");
            info.put("width", image.pixels().columns());
            info.put("height", image.pixels().rows());
        } else if (content instanceof Content.OfTable rows) {
            info.put("kind", "table");
            info.put("rows", rows.table().rows());
            info.put("columns", rows.table().fields().stream().map(FileInfo::of).toList());
        } else if (content instanceof Content.OfLargeTable large) {
            long rows = large.table().rows();
            info.put("kind", "table");
            info.put("rows", rows);
            info.put(
                    "columns",
                    large.table().columns().entrySet().stream()
                            .map(column -> {
                                DoubleSummaryStatistics finite = large.table().summary(column.getKey());
                                return ofColumn(column.getKey(), column.getValue(), rows, finite, finite);
                            })
                            .toList());
        }
        return info;
    }

    private static void describe(Model model, Map<String, @Nullable Object> info) {
        List<Model.Part> parts = model.parts();
        List<MeshData> meshes = parts.isEmpty()
                ? List.of(model.mesh())
                : parts.stream().map(Model.Part::mesh).toList();
        var measures = new MeshMeasures(meshes);
        info.put("kind", "mesh");
        info.put("triangles", measures.triangles());
        if (parts.isEmpty()) info.put("points", meshes.get(0).vertices().size());
        info.put(
                "bbox_min",
                measures.ranges().stream()
                        .map(range -> number(Decimals.ofFloat(range.getMin())))
                        .toList());
        info.put(
                "bbox_max",
                measures.ranges().stream()
                        .map(range -> number(Decimals.ofFloat(range.getMax())))
                        .toList());
        info.put("area", number(measures.area((corner, normal) -> true)));
        info.put("has_colors", model.vertexColors().isPresent());
        info.put("has_uv", meshes.stream().anyMatch(mesh -> mesh.uv().isPresent()));
        info.put("has_normals", meshes.stream().anyMatch(mesh -> mesh.normals().isPresent()));
        info.put(
                "materials",
                parts.stream()
                        .map(Model.Part::material)
                        .filter(name -> !name.isEmpty())
                        .toList());
    }

    private static Map<String, @Nullable Object> of(Field field) {
        DoubleSummaryStatistics finite = MeshMeasures.finite(Stream.of(field.values()));
        var info = ofColumn(field.name(), field.type(), field.values().size(), field.summary(), finite);
        if (field.type() == Field.Type.TEXT)
            info.put("distinct", field.categoryNames().size());
        return info;
    }

    private static Map<String, @Nullable Object> ofColumn(
            String name, Field.Type type, long rows, DoubleSummaryStatistics all, DoubleSummaryStatistics finite) {
        Map<String, @Nullable Object> info = new LinkedHashMap<>();
        info.put("name", name);
        info.put("type", type.name().toLowerCase(Locale.ROOT));
        info.put("missing", rows - all.getCount());
        info.put("min", spelled(type, finite.getMin()));
        info.put("max", spelled(type, finite.getMax()));
        if (type == Field.Type.NUMBER) info.put("sum", number(all.getSum()));
        return info;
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
