package dev.plotwire.scenes.internal;

import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.Orientation;
import dev.plotwire.layout.internal.Needs;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.plots.internal.PlotParts;
import dev.plotwire.primitives.internal.LegendSamples;
import dev.plotwire.primitives.internal.Wire;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.text.RichText;
import dev.plotwire.text.internal.TextMetrics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link Legend}. Its parts are arranged once, from its top left corner, with y down. */
final class LegendModel implements BlockModel {
    /** The side of a sample, in font sizes. */
    private static final double PATCH = 20 / 14.0;

    private static final double PATCH_GAP = 5;
    private static final double ROW_GAP = 3;
    private static final double COLUMN_GAP = 16;
    private static final double TITLE_GAP = 8;
    private static final double GROUP_GAP = 16;
    private static final double PADDING = 6;

    /** Something of a known size that draws itself into an area. */
    private record Part(double width, double height, BiConsumer<Panel, Rect> draw) {}

    private final TextStyle style;
    private final Rgba background;
    private final Rgba veil;
    private final Stroke frame;
    private final boolean vertical;
    private final int banks;
    private final @Nullable Part content;

    LegendModel(Legend legend, Ids ids) {
        style = new TextStyle(legend.labelSize.get(), false, Wire.rgba(legend.textColor.get()));
        background = Wire.rgba(legend.backgroundColor.get());
        veil = Wire.rgba(
                legend.backgroundColor.get().mix(legend.textColor.get(), 0.1).withAlpha(0.65));
        frame = new Stroke(legend.frameVisible.get() ? 1 : 0, Wire.rgba(legend.frameColor.get()));
        vertical = legend.orientation.get() == Orientation.VERTICAL;
        banks = legend.banks.get();
        Map<RichText, List<Part>> groups = new LinkedHashMap<>();
        for (Legend.Entry entry : legend.entries()) {
            groups.computeIfAbsent(entry.group(), fresh -> new ArrayList<>())
                    .add(entry(entry, legend.unique.get(), ids));
        }
        List<Part> headed = groups.entrySet().stream()
                .map(group -> headed(group.getKey(), table(group.getValue())))
                .toList();
        content = headed.isEmpty() ? null : headed(legend.title.get(), line(headed, vertical, GROUP_GAP, 0));
    }

    @Override
    public Needs needs(Viewpoint viewpoint, @Nullable Rect earlier) {
        if (content == null) return new Needs(0, 0, Sides.NONE, Needs.Claim.PLAIN);
        return new Needs(
                Math.ceil(content.width) + 2 * PADDING,
                Math.ceil(content.height) + 2 * PADDING,
                Sides.NONE,
                Needs.Claim.PLAIN);
    }

    @Override
    public BlockNode at(Rect box, Viewpoint viewpoint) {
        var panel = new Panel();
        if (content != null) {
            panel.frame(box, background, frame);
            content.draw.accept(
                    panel,
                    area(
                            box.left() + Math.floor((box.width() - content.width) / 2),
                            box.top() - Math.floor((box.height() - content.height) / 2),
                            content.width,
                            content.height));
        }
        return panel.node(box);
    }

    private Part entry(Legend.Entry entry, boolean firstOfEachType, Ids ids) {
        double patch = Math.rint(PATCH * style.size());
        Set<Class<?>> shown = new HashSet<>();
        var samples = entry.plots().stream()
                .filter(plot -> !firstOfEachType || shown.add(plot.getClass()))
                .map(plot -> new LegendSamples(entry.label().toString()).of(plot, 1, patch))
                .toList();
        List<String> plots =
                entry.plots().stream().flatMap(PlotParts::leavesOf).map(ids::of).toList();
        List<TextRun> runs = Wire.runs(entry.label());
        Dimensions text = TextMetrics.measure(runs, style);
        return new Part(patch + PATCH_GAP + text.width(), Math.max(patch, text.height()), (panel, area) -> {
            double middle = (area.bottom() + area.top()) / 2;
            samples.forEach(sample -> sample.apply(area(area.left(), middle + patch / 2, patch, patch))
                    .forEach(panel.shapes::add));
            panel.texts.add(new BlockNode.PlacedText(
                    runs, style, new Vec2(area.left() + patch + PATCH_GAP, middle), new Vec2(0, 0.5), 0));
            panel.entries.add(new BlockNode.LegendEntry(area, plots, veil));
        });
    }

    /** A vertical legend fills its columns row by row, and a horizontal one its rows column by column. */
    private Part table(List<Part> entries) {
        IntUnaryOperator rowOf = i -> vertical ? i / banks : i % banks;
        IntUnaryOperator columnOf = i -> vertical ? i % banks : i / banks;
        Map<Integer, Double> heights = new HashMap<>();
        IntStream.range(0, entries.size())
                .forEach(i -> heights.merge(rowOf.applyAsInt(i), entries.get(i).height, Math::max));
        Map<Integer, List<Part>> columns = new TreeMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Part entry = entries.get(i);
            columns.computeIfAbsent(columnOf.applyAsInt(i), fresh -> new ArrayList<>())
                    .add(new Part(entry.width, heights.getOrDefault(rowOf.applyAsInt(i), entry.height), entry.draw));
        }
        return line(
                columns.values().stream()
                        .map(column -> line(column, true, ROW_GAP, 0))
                        .toList(),
                false,
                COLUMN_GAP,
                0);
    }

    private Part headed(RichText heading, Part body) {
        if (heading.isEmpty()) return body;
        var bold = new TextStyle(style.size(), true, style.color());
        Dimensions size = TextMetrics.measure(Wire.runs(heading), bold);
        var title = new Part(
                size.width(),
                size.height(),
                (panel, area) -> panel.texts.add(new BlockNode.PlacedText(
                        Wire.runs(heading),
                        bold,
                        new Vec2((area.left() + area.right()) / 2, (area.bottom() + area.top()) / 2),
                        new Vec2(0.5, 0.5),
                        0)));
        return line(List.of(title, body), vertical, TITLE_GAP, 0.5);
    }

    /** Sets parts one after another, each aligned across the line from 0 (left or top) to 1. */
    private static Part line(List<Part> parts, boolean downward, double gap, double align) {
        ToDoubleFunction<Part> along = part -> downward ? part.height : part.width;
        ToDoubleFunction<Part> across = part -> downward ? part.width : part.height;
        double length = parts.stream().mapToDouble(along).sum() + gap * (parts.size() - 1);
        double thickness = parts.stream().mapToDouble(across).max().orElse(0);
        return new Part(downward ? thickness : length, downward ? length : thickness, (panel, area) -> {
            double at = 0;
            for (Part part : parts) {
                double aside = align * (thickness - across.applyAsDouble(part));
                part.draw.accept(
                        panel,
                        area(
                                area.left() + (downward ? aside : at),
                                area.top() - (downward ? at : aside),
                                part.width,
                                part.height));
                at += along.applyAsDouble(part) + gap;
            }
        });
    }

    private static Rect area(double left, double top, double width, double height) {
        return new Rect(left, left + width, top - height, top);
    }
}
