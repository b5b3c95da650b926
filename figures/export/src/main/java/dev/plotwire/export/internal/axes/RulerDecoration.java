package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.BlockNode.BoxEdge;
import dev.plotwire.protocol.scene.BlockNode.PlacedText;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Ruler.TickLabels;
import dev.plotwire.protocol.scene.Ruler.TickMarks;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.text.internal.TextMetrics;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The marks, tick labels and name of one direction along an edge. Twin: {@code RulerDecoration.ts}.
 *
 * @param major the fractions of the ticks that there is room for
 */
public record RulerDecoration(
        List<Double> major,
        List<Double> minor,
        List<Decoration.Strokes> marks,
        List<PlacedText> labels,
        List<PlacedText> caption) {
    /** A straight edge, with the direction of its tick marks and that at right angles to it, away from the axis. */
    public record Edge(DoubleFunction<Vec2> at, double tickAngle, double outward, boolean crisp) {
        public static Edge of(Rect box, BoxEdge side) {
            double outward = switch (side) {
                case LEFT -> Math.PI;
                case RIGHT -> 0;
                case BOTTOM -> -Math.PI / 2;
                case TOP -> Math.PI / 2;
            };
            double x = side == BoxEdge.RIGHT ? box.right() : box.left();
            double y = side == BoxEdge.TOP ? box.top() : box.bottom();
            DoubleFunction<Vec2> at = side == BoxEdge.BOTTOM || side == BoxEdge.TOP
                    ? fraction -> new Vec2(x + fraction * box.width(), y)
                    : fraction -> new Vec2(x, y + fraction * box.height());
            return new Edge(at, outward, outward, true);
        }

        Vec2 beside(double fraction, double length) {
            return at.apply(fraction).moved(tickAngle, length);
        }
    }

    public static RulerDecoration of(RulerState state, Edge edge) {
        Ruler ruler = state.ruler();
        double length = RulerState.outerLength(ruler.marks());
        TickLabels style = ruler.tickLabels();
        Function<Tick, PlacedText> place = style == null
                ? null
                : tick -> label(tick, style, edge.beside(state.fraction(tick.value()), length), edge.tickAngle);
        List<Tick> ticks = Labels.thinned(state.ticks(), place);
        List<PlacedText> labels =
                place == null ? List.of() : ticks.stream().map(place).toList();
        List<Double> major =
                ticks.stream().map(tick -> state.fraction(tick.value())).toList();
        List<Double> minor =
                state.minorValues(ticks).map(state::fraction).boxed().toList();
        Vec2 middle = edge.at.apply(0).halfwayTo(edge.at.apply(1));
        TickMarks minorMarks = ruler.minor() == null ? null : ruler.minor().marks();
        var marks = Decoration.all(List.of(marks(major, ruler.marks(), edge), marks(minor, minorMarks, edge)));
        Vec2 beyondLabels = middle.moved(edge.outward, Labels.reach(labels, middle, edge.outward, length));
        return new RulerDecoration(
                major, minor, marks, labels, Labels.caption(ruler.label(), beyondLabels, edge.outward));
    }

    private static List<Decoration.Strokes> marks(List<Double> fractions, @Nullable TickMarks marks, Edge edge) {
        if (marks == null) return List.of();
        double outer = RulerState.outerLength(marks);
        return Decoration.strokes(
                marks.stroke(),
                fractions.stream().map(at -> List.of(edge.beside(at, outer - marks.length()), edge.beside(at, outer))),
                edge.crisp);
    }

    private static PlacedText label(Tick tick, TickLabels style, Vec2 from, double angle) {
        double turn = angle - style.rotation();
        BiFunction<Double, Vec2, PlacedText> placed = (gap, anchor) ->
                new PlacedText(tick.label(), style.style(), from.moved(angle, gap), anchor, style.rotation());
        if (style.rotation() == 0 || Math.abs(Math.cos(turn)) < 0.1)
            return placed.apply(style.pad(), TextMetrics.anchorFacing(turn));
        // A slanted label points at its tick with one end.
        double clearance = TextMetrics.measure(tick.label(), style.style()).height() / 2 * Math.abs(Math.sin(turn));
        return placed.apply(style.pad() + clearance, new Vec2(Math.cos(turn) < 0 ? 1 : 0, 0.5));
    }
}
