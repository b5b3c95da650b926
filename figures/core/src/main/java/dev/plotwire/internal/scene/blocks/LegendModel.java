package dev.plotwire.internal.scene.blocks;

import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.Orientation;
import dev.plotwire.internal.scene.layers.Ids;
import dev.plotwire.internal.scene.primitives.LegendSamples;
import dev.plotwire.internal.scene.primitives.Wire;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.plots.internal.PlotParts;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.text.RichText;
import dev.plotwire.text.internal.TextFitting;
import dev.plotwire.text.internal.TextMetrics;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The model of a {@link Legend}. Its parts are arranged from its top left corner, with y down. */
public final class LegendModel implements BlockModel {
    /** The side of a sample, in font sizes. */
    private static final double PATCH = 20 / 14.0;

    private static final double PATCH_GAP = 5;
    private static final double ROW_GAP = 3;
    /** A sample has some room around it, which neighbors can share. */
    private static final double TIGHT_ROW_GAP = -2;

    private static final double COLUMN_GAP = 16;
    private static final double TITLE_GAP = 8;
    private static final double GROUP_GAP = 16;
    private static final double PADDING = 6;
    /** Beside axes, a legend grows to this share of the figure across its direction. */
    private static final double LARGEST_SHARE = 0.5;

    /** A legend of this width is left alone however narrow the figure, which is then scaled down as a whole. */
    private static final double USUAL_WIDTH = 180;

    private static final int MOST_LINES = 3;

    /** Something of a known size that draws itself into an area. */
    private record Part(double width, double height, BiConsumer<PanelBuilder, Rect> draw) {}

    private record Entry(
            RichText group, List<TextRun> label, List<Function<Rect, Stream<Primitive>>> samples, List<String> plots) {}

    private final TextStyle style;
    private final Rgba background;
    private final Rgba veil;
    private final Stroke frame;
    private final boolean vertical;
    private final int banks;
    private final RichText title;
    private final List<Entry> entries;
    private final @Nullable Part content;

    public LegendModel(Legend legend, Ids ids) {
        style = new TextStyle(legend.labelSize.get(), false, Wire.rgba(legend.textColor.get()));
        background = Wire.rgba(legend.backgroundColor.get());
        veil = Wire.rgba(
                legend.backgroundColor.get().mix(legend.textColor.get(), 0.1).withAlpha(0.65));
        frame = new Stroke(legend.frameVisible.get() ? 1 : 0, Wire.rgba(legend.frameColor.get()));
        vertical = legend.orientation.get() == Orientation.VERTICAL;
        banks = legend.banks.get();
        title = legend.title.get();
        entries = legend.entries().stream()
                .map(entry -> read(entry, legend.unique.get(), ids))
                .toList();
        content = entries.isEmpty() ? null : arranged(entries, entries.size(), banks, false);
    }

    private LegendModel(LegendModel whole, Part content) {
        style = whole.style;
        background = whole.background;
        veil = whole.veil;
        frame = whole.frame;
        vertical = whole.vertical;
        banks = whole.banks;
        title = whole.title;
        entries = whole.entries;
        this.content = content;
    }

    /**
     * Returns this legend with wrapped labels, more banks, closer rows and, last, fewer entries, unless it fits as it
     * is.
     */
    @Override
    public Optional<BlockModel> fittedTo(Room room) {
        Rect cell = room.offered();
        Dimensions figure = room.figure();
        double share = room.hasAxes() ? LARGEST_SHARE : 1;
        double width = (vertical ? share * figure.width() : Math.min(cell.width(), figure.width())) - 2 * PADDING;
        double height = (vertical ? Math.min(cell.height(), figure.height()) : share * figure.height()) - 2 * PADDING;
        // Banks that the user asked for may take the whole figure.
        double widest = !vertical ? width : banks == 1 ? Math.max(width, USUAL_WIDTH) : figure.width();
        double tallest = vertical ? height : figure.height();
        if (content == null || (content.height <= tallest && content.width <= widest)) return Optional.empty();
        double forText = Math.max(width, USUAL_WIDTH) - patch() - PATCH_GAP;
        List<List<TextRun>> labels =
                TextFitting.distinct(entries.stream().map(Entry::label).toList(), style, forText, MOST_LINES);
        List<Entry> wrapped = IntStream.range(0, labels.size())
                .mapToObj(i ->
                        new Entry(entries.get(i).group, labels.get(i), entries.get(i).samples, entries.get(i).plots))
                .toList();
        Predicate<Part> fitsAlong = part -> vertical ? part.height <= height : part.width <= width;
        Predicate<Part> fitsAcross = part -> vertical ? part.width <= width : part.height <= height;
        int count = banks;
        Part whole = arranged(wrapped, wrapped.size(), count, false);
        while (!fitsAlong.test(whole) && count < wrapped.size()) {
            Part wider = arranged(wrapped, wrapped.size(), count + 1, false);
            if (!fitsAcross.test(wider)) break;
            whole = wider;
            count++;
        }
        if (!fitsAlong.test(whole)) whole = arranged(wrapped, wrapped.size(), count, true);
        if (fitsAlong.test(whole)) return Optional.of(new LegendModel(this, whole));
        int shown = 1;
        for (int tooMany = wrapped.size(); shown + 1 < tooMany; ) {
            int tried = (shown + tooMany) / 2;
            if (fitsAlong.test(arranged(wrapped, tried, count, true))) shown = tried;
            else tooMany = tried;
        }
        return Optional.of(new LegendModel(this, arranged(wrapped, shown, count, true)));
    }

    private Part arranged(List<Entry> all, int shown, int bankCount, boolean isTight) {
        Map<RichText, List<Part>> groups = new LinkedHashMap<>();
        for (Entry entry : all.subList(0, shown))
            groups.computeIfAbsent(entry.group, fresh -> new ArrayList<>()).add(entry(entry));
        if (shown < all.size())
            Objects.requireNonNull(groups.get(all.get(shown - 1).group)).add(more(entries.subList(shown, all.size())));
        List<Part> headed = groups.entrySet().stream()
                .map(group -> headed(group.getKey(), table(group.getValue(), bankCount, isTight)))
                .toList();
        return headed(title, line(headed, vertical, GROUP_GAP, 0));
    }

    /** A file says only how many entries are left out. A page lists them when that is clicked. */
    private Part more(List<Entry> rest) {
        List<TextRun> runs = TextRun.plain(rest.size() + " more");
        return new Part(TextMetrics.measure(runs, style).width(), patch(), (panel, area) -> {
            panel.texts.add(new BlockNode.PlacedText(
                    runs, style, new Vec2(area.left(), (area.bottom() + area.top()) / 2), new Vec2(0, 0.5), 0));
            panel.more = new BlockNode.MoreEntries(
                    area,
                    rest.stream()
                            .map(entry -> new BlockNode.ListedEntry(
                                    entry.label.stream().map(TextRun::text).collect(Collectors.joining()),
                                    entry.samples.stream()
                                            .flatMap(sample -> sample.apply(area))
                                            .flatMap(LegendSamples::colorOf)
                                            .findFirst()
                                            .orElse(style.color()),
                                    entry.plots))
                            .toList());
        });
    }

    private double patch() {
        return Math.rint(PATCH * style.size());
    }

    @Override
    public SizeRequest needs(Viewport viewport, @Nullable Rect earlier) {
        if (content == null) return new SizeRequest(0, 0, Sides.NONE, SizeRequest.Claim.PLAIN);
        double width = Math.ceil(content.width) + 2 * PADDING;
        return new SizeRequest(width, Math.ceil(content.height) + 2 * PADDING, Sides.NONE, SizeRequest.Claim.PLAIN);
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        var panel = new PanelBuilder();
        if (content != null) {
            panel.frame(box, background, frame);
            double left = box.left() + Math.floor((box.width() - content.width) / 2);
            double top = box.top() - Math.floor((box.height() - content.height) / 2);
            content.draw.accept(panel, area(left, top, content.width, content.height));
        }
        return panel.node(box);
    }

    private Entry read(Legend.Entry entry, boolean firstOfEachType, Ids ids) {
        double patch = patch();
        Set<Class<?>> shown = new HashSet<>();
        var samples = entry.plots().stream()
                .filter(plot -> !firstOfEachType || shown.add(plot.getClass()))
                .map(plot -> new LegendSamples(entry.label().toString(), 1, patch).of(plot))
                .toList();
        List<String> plots =
                entry.plots().stream().flatMap(PlotParts::leavesOf).map(ids::of).toList();
        return new Entry(entry.group(), Wire.runs(entry.label()), samples, plots);
    }

    private Part entry(Entry entry) {
        double patch = patch();
        List<TextRun> runs = entry.label;
        Dimensions text = TextMetrics.measure(runs, style);
        return new Part(patch + PATCH_GAP + text.width(), Math.max(patch, text.height()), (panel, area) -> {
            double middle = (area.bottom() + area.top()) / 2;
            entry.samples.forEach(sample -> sample.apply(area(area.left(), middle + patch / 2, patch, patch))
                    .forEach(panel.shapes::add));
            panel.texts.add(new BlockNode.PlacedText(
                    runs, style, new Vec2(area.left() + patch + PATCH_GAP, middle), new Vec2(0, 0.5), 0));
            panel.entries.add(new BlockNode.LegendEntry(area, entry.plots, veil));
        });
    }

    /** A vertical legend fills its columns row by row, and a horizontal one its rows column by column. */
    private Part table(List<Part> entries, int banks, boolean isTight) {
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
        double gap = isTight ? TIGHT_ROW_GAP : ROW_GAP;
        Stream<Part> stacks = columns.values().stream().map(column -> line(column, true, gap, 0));
        return line(stacks.toList(), false, COLUMN_GAP, 0);
    }

    private Part headed(RichText heading, Part body) {
        if (heading.isEmpty()) return body;
        var bold = new TextStyle(style.size(), true, style.color());
        Dimensions size = TextMetrics.measure(Wire.runs(heading), bold);
        var title = new Part(size.width(), size.height(), (panel, area) -> {
            var middle = new Vec2((area.left() + area.right()) / 2, (area.bottom() + area.top()) / 2);
            panel.texts.add(new BlockNode.PlacedText(Wire.runs(heading), bold, middle, new Vec2(0.5, 0.5), 0));
        });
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
                double left = area.left() + (downward ? aside : at);
                double top = area.top() - (downward ? at : aside);
                part.draw.accept(panel, area(left, top, part.width, part.height));
                at += along.applyAsDouble(part) + gap;
            }
        });
    }

    private static Rect area(double left, double top, double width, double height) {
        return new Rect(left, left + width, top - height, top);
    }
}
