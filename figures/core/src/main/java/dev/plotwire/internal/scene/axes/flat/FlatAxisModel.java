package dev.plotwire.internal.scene.axes.flat;

import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.BOTTOM;
import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.LEFT;
import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.RIGHT;
import static dev.plotwire.protocol.scene.BlockNode.BoxEdge.TOP;

import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Axis;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.algorithms.limits.Overhangs;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.internal.scene.axes.AxisModel;
import dev.plotwire.internal.scene.axes.AxisParts;
import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.blocks.Captions;
import dev.plotwire.internal.scene.blocks.NamedTicks;
import dev.plotwire.internal.scene.blocks.RulerModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.primitives.PixelExtents;
import dev.plotwire.internal.scene.texts.FlatScreen;
import dev.plotwire.internal.scene.texts.LabelFitting;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.scales.Scale;
import dev.plotwire.scales.internal.Scales;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The model of an {@link Axis}. Its tick labels, and so the room it needs, depend on each viewer's limits. */
public record FlatAxisModel(
        AxisParts parts,
        RulerModel x,
        RulerModel y,
        List<Scale> scales,
        BlockNode.BoxEdge xEdge,
        BlockNode.BoxEdge yEdge,
        List<BlockNode.BoxEdge> spines,
        Aspect aspect,
        @Nullable Double limitAspect,
        List<Widening> widenings,
        @Override List<String> linked)
        implements AxisModel {
    private static final int LABEL_ROUNDS = 2;

    /** What may move the automatic ends of one direction. */
    record Widening(Range requested, Overhangs overhangs) {}

    @Override
    public Scale scale(int dimension) {
        return scales.get(dimension);
    }

    @Override
    public double leastSide() {
        return 0;
    }

    @Override
    public void widenLimits(Rect box, Map<String, Interval> widened) {
        widen(box, widened, d -> widenings.get(d).overhangs);
        if (parts.layers().labels.isEmpty()) return;
        // Labels that were turned or moved need other room, which in turn brings them closer together.
        for (int round = 0; round < LABEL_ROUNDS; round++) {
            List<Interval> limits = with(parts, x.widened(widened), y.widened(widened))
                    .visibleLimits(box, Viewport.of(box.width(), box.height()));
            List<List<Overhangs>> rooms =
                    LabelFitting.of(parts.layers(), new FlatScreen(box, rulers(), limits)).values().stream()
                            .map(node -> PixelExtents.of(node.primitive(), parts.coordinates()))
                            .toList();
            if (rooms.isEmpty()) return;
            widen(
                    box,
                    widened,
                    d -> widenings.get(d).overhangs.all().isEmpty()
                            ? Overhangs.NONE
                            : Overhangs.merge(Stream.concat(
                                    Stream.of(widenings.get(d).overhangs),
                                    rooms.stream().map(room -> room.get(d)))));
        }
    }

    @Override
    public Map<String, LayerNode> fittedLabels(Rect box, Viewport viewport) {
        if (parts.layers().labels.isEmpty()) return Map.of();
        return LabelFitting.of(parts.layers(), new FlatScreen(box, rulers(), visibleLimits(box, viewport)));
    }

    private void widen(Rect box, Map<String, Interval> widened, IntFunction<Overhangs> along) {
        for (int d = 0; d < 2; d++) {
            Ruler ruler = rulers().get(d);
            Widening widening = widenings.get(d);
            Interval known = widened.getOrDefault(ruler.viewKey(), ruler.limits());
            Interval wanted = along.apply(d)
                    .widen(
                            known,
                            ruler.scale(),
                            widening.requested,
                            ruler.reversed(),
                            d == 0 ? box.width() : box.height());
            if (!wanted.equals(known)) widened.put(ruler.viewKey(), wanted);
        }
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // What fits is returned itself.
    public Optional<BlockModel> fittedTo(Room room) {
        Rect box = room.drawn();
        FlatAxisModel wide = with(parts, x.widened(room.widened()), y.widened(room.widened()));
        List<Interval> limits = wide.visibleLimits(box, room.viewport());
        FlatAxisModel fitted = with(
                parts.fittedTo(room),
                NamedTicks.below(wide.x, limits.get(0), box.width(), room.outer())
                        .captioned(label -> Captions.level(label, room, 0.5)),
                NamedTicks.beside(wide.y, limits.get(1), box.height(), room.outer())
                        .captioned(label -> Captions.upright(label, room)));
        return fitted.parts == parts && fitted.x == x && fitted.y == y ? Optional.empty() : Optional.of(fitted);
    }

    private FlatAxisModel with(AxisParts otherParts, RulerModel otherX, RulerModel otherY) {
        return new FlatAxisModel(
                otherParts, otherX, otherY, scales, xEdge, yEdge, spines, aspect, limitAspect, widenings, linked);
    }

    @Override
    public List<Ruler> rulers() {
        return List.of(x.ruler, y.ruler);
    }

    @Override
    public List<Interval> visibleLimits(Rect box, Viewport viewport) {
        List<Interval> asked = AxisModel.super.visibleLimits(box, viewport);
        if (limitAspect == null) return asked;
        var size = new Dimensions(box.width(), box.height());
        return ScaledLimits.withAspect(limitAspect, size, x.ruler.scale(), asked.get(0), y.ruler.scale(), asked.get(1));
    }

    @Override
    public boolean needsSecondPass() {
        return limitAspect != null;
    }

    @Override
    public SizeRequest needs(Viewport viewport, @Nullable Rect earlier) {
        List<Interval> limits = visibleLimits(earlier != null ? earlier : new Rect(0, 1, 0, 1), viewport);
        double xRoom = x.room(limits.get(0), true);
        double yRoom = y.room(limits.get(1), false);
        Interval names = earlier == null
                ? new Interval(0, 0)
                : NamedTicks.beyondEnds(x, limits.get(0), earlier.width(), xEdge == TOP);
        return SizeRequest.filling(new Sides(
                Math.max(yEdge == LEFT ? yRoom : 0, names.low()),
                Math.max(yEdge == RIGHT ? yRoom : 0, names.high()),
                xEdge == BOTTOM ? xRoom : 0,
                (xEdge == TOP ? xRoom : 0) + parts.headingRoom()));
    }

    @Override
    public Rect drawnPart(Rect box, Viewport viewport) {
        if (aspect instanceof Aspect.Free) return box;
        double ratio = aspect instanceof Aspect.Ratio fixed
                ? fixed.widthPerHeight()
                : scaledSpan(x, viewport) / scaledSpan(y, viewport);
        double spareX = Math.max(0, box.width() - box.height() * ratio) / 2;
        double spareY = Math.max(0, box.height() - box.width() / ratio) / 2;
        return new Rect(box.left() + spareX, box.right() - spareX, box.bottom() + spareY, box.top() - spareY);
    }

    @Override
    public BlockNode at(Rect box, Viewport viewport) {
        List<Interval> limits = visibleLimits(box, viewport);
        return new BlockNode.FlatAxisNode(
                box, parts.body(), x.at(limits.get(0)), y.at(limits.get(1)), xEdge, yEdge, spines, limitAspect);
    }

    private static double scaledSpan(RulerModel model, Viewport viewport) {
        return Scales.forward(model.ruler.scale(), viewport.limitsOf(model.ruler))
                .span();
    }
}
