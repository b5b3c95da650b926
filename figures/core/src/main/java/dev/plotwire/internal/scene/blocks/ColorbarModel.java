package dev.plotwire.internal.scene.blocks;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Orientation;
import dev.plotwire.colors.Color;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.internal.model.ValueKind;
import dev.plotwire.internal.scene.layers.Ids;
import dev.plotwire.internal.scene.primitives.ColorKey;
import dev.plotwire.internal.scene.primitives.ViewDrawing;
import dev.plotwire.internal.scene.primitives.Wire;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.SurfaceStyle;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.ticks.internal.TimeTicks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The model of a {@link Colorbar}. A clip color that is absent has no triangle.
 *
 * @param follows the id of the layer whose range differs from view to view, or empty
 */
public record ColorbarModel(
        Paint.ColorMapping mapping,
        RulerModel ruler,
        BlockNode.BoxEdge edge,
        double thickness,
        Stroke outline,
        @Nullable Rgba lowClip,
        @Nullable Rgba highClip,
        String follows)
        implements BlockModel {

    private static final double TICK_LENGTH = 5;

    public static ColorbarModel read(Colorbar bar, Ids ids, BakeExtents bakeExtents) {
        ColorMappedPlot<?> plot = bar.plot().orElse(null);
        ColorMappedPlot<?> part = plot == null ? null : ColorKey.partWithNumbers(plot);
        ColorKey key = part != null
                ? ColorKey.of(part, bakeExtents)
                : ColorKey.of(
                        List.of(),
                        bar.colormap,
                        bar.colorRange.get(),
                        bar.colorScale,
                        bar.lowClip.get(),
                        bar.highClip.get(),
                        Color.TRANSPARENT);
        boolean low = part == null ? bar.lowClip.isSet() : isSet(plot, part, each -> each.lowClip);
        boolean high = part == null ? bar.highClip.isSet() : isSet(plot, part, each -> each.highClip);
        boolean continuous = key.mapping().categories().isEmpty();
        boolean flip = bar.flipAxis.get();
        BlockNode.BoxEdge edge = bar.orientation.get() == Orientation.VERTICAL
                ? (flip ? BlockNode.BoxEdge.RIGHT : BlockNode.BoxEdge.LEFT)
                : (flip ? BlockNode.BoxEdge.TOP : BlockNode.BoxEdge.BOTTOM);
        return new ColorbarModel(
                key.mapping(),
                ruler(bar, key),
                edge,
                bar.size.get(),
                new Stroke(1, Wire.rgba(bar.spineColor.get())),
                low && continuous ? key.mapping().lowClip() : null,
                high && continuous ? key.mapping().highClip() : null,
                part instanceof DensityMap && continuous ? ids.of(part) + ".0" : "");
    }

    public ColorbarModel following(ViewDrawing.ViewKey key) {
        RulerModel fitted =
                key.ranks() == null ? ruler.over(key.range()) : RankedTicks.of(ruler.over(key.range()), key.ranks());
        return with(fitted);
    }

    private static boolean isSet(
            @Nullable ColorMappedPlot<?> plot,
            ColorMappedPlot<?> part,
            Function<ColorMappedPlot<?>, Attribute<?, ?>> clip) {
        return clip.apply(part).isSet() || (plot != null && clip.apply(plot).isSet());
    }

    private static RulerModel ruler(Colorbar bar, ColorKey key) {
        Interval range = key.mapping().range();
        int minorTicks = key.mapping().scale().equals(new ScaleRule.LogScale(10)) ? 9 : 5;
        RulerBuilder ruler = new RulerBuilder(bar.textColor.get(), bar.spineColor.get(), TICK_LENGTH)
                .marks(true, 0)
                .tickLabels(true, bar.labelSize.get(), 3, 0)
                .minor(minorTicks, bar.minorTicksVisible.get(), false, Color.TRANSPARENT)
                .label(true, bar.label.get(), bar.labelSize.get(), 5)
                .spacing(key.mapping().scale(), range.span() < 0);
        if (!key.mapping().categories().isEmpty())
            ruler.automatically(RulerBuilder.naming(key.mapping().categories()));
        else if (key.kind() instanceof ValueKind.Times times) ruler.automatically(TimeTicks.finderFor(times.zone()));
        return ruler.build(Interval.between(range.low(), range.high()), "", bar.ticks.get(), bar.tickFormat.get());
    }

    public boolean isVertical() {
        return edge == BlockNode.BoxEdge.LEFT || edge == BlockNode.BoxEdge.RIGHT;
    }

    @Override
    public SizeRequest needs(Viewport viewport, @Nullable Rect earlier) {
        // Room that followed the answers would resize the axis, which would call for another answer.
        RulerModel measured =
                follows.isEmpty() ? ruler : ruler.labeled(List.of(new Tick(0, TextRun.plain("000000"), null)));
        double room = measured.room(measured.ruler.limits(), !isVertical());
        ToDoubleFunction<BlockNode.BoxEdge> at = side -> side == edge ? room : 0;
        Interval names = earlier == null || isVertical() ? new Interval(0, 0) : beyondEnds(earlier.width());
        return new SizeRequest(
                isVertical() ? thickness : Double.NaN,
                isVertical() ? Double.NaN : thickness,
                new Sides(
                        at.applyAsDouble(BlockNode.BoxEdge.LEFT) + names.low(),
                        at.applyAsDouble(BlockNode.BoxEdge.RIGHT) + names.high(),
                        at.applyAsDouble(BlockNode.BoxEdge.BOTTOM),
                        at.applyAsDouble(BlockNode.BoxEdge.TOP)),
                SizeRequest.Claim.GREEDY);
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // What fits is returned itself.
    public Optional<BlockModel> fittedTo(Room room) {
        Interval limits = ruler.ruler.limits();
        RulerModel named = isVertical()
                ? NamedTicks.beside(ruler, limits, room.drawn().height(), room.figure())
                : NamedTicks.below(ruler, limits, room.drawn().width(), room.figure());
        RulerModel fitted = named.captioned(
                label -> isVertical() ? Captions.upright(label, room) : Captions.level(label, room, 0.5));
        return fitted == ruler ? Optional.empty() : Optional.of(with(fitted));
    }

    /** The room for names shortens the bar, which moves them towards its ends, so it is measured twice. */
    private Interval beyondEnds(double length) {
        boolean isOnTop = edge == BlockNode.BoxEdge.TOP;
        Interval first = NamedTicks.beyondEnds(ruler, ruler.ruler.limits(), length, isOnTop);
        return NamedTicks.beyondEnds(
                ruler, ruler.ruler.limits(), Math.max(1, length - first.low() - first.high()), isOnTop);
    }

    private ColorbarModel with(RulerModel other) {
        return new ColorbarModel(mapping, other, edge, thickness, outline, lowClip, highClip, follows);
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        double length = isVertical() ? box.height() : box.width();
        double tip =
                Math.min(length / 3, Math.rint((isVertical() ? box.width() : box.height()) * Math.sin(Math.PI / 3)));
        double from = lowClip == null ? 0 : tip;
        double to = highClip == null ? length : length - tip;
        List<Vec2> bar = List.of(point(box, from, 0), point(box, to, 0), point(box, to, 1), point(box, from, 1));
        Vec2 lowTip = point(box, 0, 0.5);
        Vec2 highTip = point(box, length, 0.5);

        var panel = new PanelBuilder();
        panel.shapes.add(gradient(bar));
        if (lowClip != null) panel.fills.add(new BlockNode.Fill(List.of(bar.get(3), lowTip, bar.get(0)), lowClip));
        if (highClip != null) panel.fills.add(new BlockNode.Fill(List.of(bar.get(1), highTip, bar.get(2)), highClip));
        List<Vec2> around = new ArrayList<>(bar);
        if (lowClip != null) around.add(lowTip);
        if (highClip != null) around.add(2, highTip);
        panel.outline(around, outline);
        Vec2 start = bar.get(0);
        Vec2 end = bar.get(2);
        var along = new Rect(start.x(), end.x(), start.y(), end.y());
        panel.ruler = new BlockNode.EdgeRuler(ruler.at(ruler.ruler.limits()), along, edge);
        return panel.node(box);
    }

    /** Returns the point some pixels along the bar, and a fraction across it. */
    private Vec2 point(Rect box, double along, double across) {
        return isVertical()
                ? new Vec2(box.left() + across * box.width(), box.bottom() + along)
                : new Vec2(box.left() + along, box.bottom() + across * box.height());
    }

    private Primitive gradient(List<Vec2> bar) {
        int[] corners = {0, 1, 2, 0, 2, 3};
        Paint.ColorMapping even = mapping.over(new Interval(0, 1), new ScaleRule.LinearScale());
        ChunkedArray positions =
                ChunkedArray.generate(ElementType.F32, corners.length, i -> corners[i] == 1 || corners[i] == 2 ? 1 : 0);
        Coordinates vertices =
                Wire.pixels(IntStream.of(corners).mapToObj(bar::get).toList());
        var paint = new Paint(new Paint.MappedColors(positions, even), 1, null);
        return new Primitive.MeshNode(Triangles.inARow(vertices), paint, false, SurfaceStyle.PLAIN);
    }
}
