package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.BlockNode.Heading;
import dev.plotwire.protocol.scene.BlockNode.PlacedText;
import dev.plotwire.protocol.scene.Caption;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.text.internal.TextMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Places texts, and keeps them from touching or being cut off. Twin: {@code Labels.ts}. */
public final class Labels {
    /** The least room between labels side by side, in font sizes. */
    private static final double SIDE_GAP = 0.5;

    private Labels() {}

    /** Places a caption its gap beyond a point, across that direction and never upside down. */
    static List<PlacedText> caption(Caption caption, Vec2 from, double outward) {
        if (caption.runs().isEmpty()) return List.of();
        boolean topIsOutward = Math.abs(Math.sin(outward)) < 0.1 ? Math.cos(outward) < 0 : Math.sin(outward) > 0;
        return List.of(new PlacedText(
                caption.runs(),
                caption.style(),
                from.moved(outward, caption.gap()),
                new Vec2(0.5, topIsOutward ? 0 : 1),
                outward + (topIsOutward ? -1 : 1) * Math.PI / 2));
    }

    public static List<PlacedText> heading(Heading heading, Rect box, double from) {
        BiFunction<Caption, Double, PlacedText> place = (caption, y) -> new PlacedText(
                caption.runs(),
                caption.style(),
                new Vec2(box.left() + heading.align() * box.width(), y + caption.gap()),
                new Vec2(heading.align(), 0),
                0);
        return Stream.of(
                        place.apply(heading.subtitle(), from),
                        place.apply(heading.title(), from + TextMetrics.room(heading.subtitle())))
                .filter(text -> !text.runs().isEmpty())
                .toList();
    }

    public static Rect boxOf(PlacedText text) {
        return Rect.around(outlineOf(text));
    }

    /** Returns how far the texts reach from a point in a direction, or {@code least} if that is more. */
    public static double reach(List<PlacedText> texts, Vec2 from, double angle, double least) {
        return texts.stream()
                .flatMap(text -> outlineOf(text).stream())
                .mapToDouble(at -> (at.x() - from.x()) * Math.cos(angle) + (at.y() - from.y()) * Math.sin(angle))
                .reduce(least, Math::max);
    }

    static List<TextRun> withContext(Tick tick) {
        return tick.context() == null
                ? tick.label()
                : Decoration.all(List.of(tick.label(), TextRun.plain("\n" + tick.context())));
    }

    /** Keeps every tick, or every second, third and so on: the most whose labels stay apart. */
    public static List<Tick> thinned(List<Tick> ticks, @Nullable Function<Tick, PlacedText> place) {
        if (place == null || ticks.size() < 2) return withContexts(ticks);
        // Counted from zero, so that the same ticks stay as the axis is panned.
        double first = ticks.get(0).value();
        long multiple = IntStream.range(0, ticks.size())
                .filter(i -> ticks.get(i).value() == 0)
                .mapToLong(i -> -i)
                .findFirst()
                .orElse(Math.round(first / (ticks.get(1).value() - first)));
        for (int stride = 1; stride < ticks.size(); stride++) {
            int aligned = Math.floorMod(-multiple, stride);
            List<Tick> some = new ArrayList<>();
            for (int i = aligned + stride < ticks.size() ? aligned : 0; i < ticks.size(); i += stride)
                some.add(ticks.get(i));
            List<Tick> kept = withContexts(some);
            List<Rect> boxes = kept.stream()
                    .map(tick -> paddedBox(straightened(place.apply(tick))))
                    .toList();
            if (IntStream.range(1, kept.size()).noneMatch(i -> boxes.get(i).overlaps(boxes.get(i - 1)))) return kept;
        }
        return withContexts(ticks.subList(0, 1));
    }

    /** Drops the labels that would be cut off at the edge of an area. */
    public static List<PlacedText> uncut(List<PlacedText> labels, Rect area) {
        var within = new Rect(area.left() - 1, area.right() + 1, area.bottom() - 3, area.top() + 3);
        return labels.stream()
                .filter(label -> boxOf(label).corners().stream().allMatch(within::contains))
                .toList();
    }

    /** Drops the labels that touch one of an earlier ruler. */
    public static List<PlacedText> apart(List<List<PlacedText>> rulers) {
        List<PlacedText> kept = new ArrayList<>();
        for (List<PlacedText> labels : rulers) {
            List<Rect> boxes = kept.stream().map(Labels::paddedBox).toList();
            labels.stream()
                    .filter(label -> boxes.stream().noneMatch(paddedBox(label)::overlaps))
                    .forEachOrdered(kept::add);
        }
        return kept;
    }

    /** Writes a tick's context under its label, wherever it differs from that of the tick before. */
    private static List<Tick> withContexts(List<Tick> ticks) {
        List<Tick> labeled = new ArrayList<>();
        String before = null;
        for (Tick tick : ticks) {
            labeled.add(new Tick(
                    tick.value(), Objects.equals(tick.context(), before) ? tick.label() : withContext(tick), null));
            before = tick.context();
        }
        return labeled;
    }

    private static List<Vec2> outlineOf(PlacedText text) {
        Dimensions size = TextMetrics.measure(text.runs(), text.style());
        double left = -text.anchor().x() * size.width();
        double bottom = -text.anchor().y() * size.height();
        return new Rect(left, left + size.width(), bottom, bottom + size.height())
                .corners().stream()
                        .map(corner -> text.at()
                                .moved(text.rotation(), corner.x())
                                .moved(text.rotation() + Math.PI / 2, corner.y()))
                        .toList();
    }

    private static Rect paddedBox(PlacedText text) {
        Rect box = boxOf(text);
        double side = SIDE_GAP * text.style().size() / 2;
        return new Rect(box.left() - side, box.right() + side, box.bottom() + 1, box.top() - 1);
    }

    private static PlacedText straightened(PlacedText text) {
        Vec2 at =
                Vec2.ORIGIN.moved(Vec2.ORIGIN.angleTo(text.at()) - text.rotation(), Vec2.ORIGIN.distanceTo(text.at()));
        return new PlacedText(text.runs(), text.style(), at, text.anchor(), 0);
    }
}
