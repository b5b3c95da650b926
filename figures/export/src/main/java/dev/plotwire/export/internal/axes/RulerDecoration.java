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
            double outward = Math.PI
                    / 2
                    * switch (side) {
                        case LEFT -> 2;
                        case RIGHT -> 0;
                        case BOTTOM -> -1;
                        case TOP -> 1;
                    };
            return new Edge(
                    fraction -> side == BoxEdge.BOTTOM || side == BoxEdge.TOP
                            ? new Vec2(
                                    box.left() + fraction * box.width(), side == BoxEdge.TOP ? box.top() : box.bottom())
                            : new Vec2(
                                    side == BoxEdge.RIGHT ? box.right() : box.left(),
                                    box.bottom() + fraction * box.height()),
                    outward,
                    outward,
                    true);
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
        return new RulerDecoration(
                major,
                minor,
                Decoration.all(List.of(
                        marks(major, ruler.marks(), edge),
                        marks(
                                minor,
                                ruler.minor() == null ? null : ruler.minor().marks(),
                                edge))),
                labels,
                Labels.caption(
                        ruler.label(),
                        middle.moved(edge.outward, Labels.reach(labels, middle, edge.outward, length)),
                        edge.outward));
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
        if (style.rotation() == 0 || Math.abs(Math.cos(turn)) < 0.1)
            return new PlacedText(
                    tick.label(),
                    style.style(),
                    from.moved(angle, style.pad()),
                    TextMetrics.anchorFacing(turn),
                    style.rotation());
        // A slanted label points at its tick with one end.
        double clearance = TextMetrics.measure(tick.label(), style.style()).height() / 2 * Math.abs(Math.sin(turn));
        return new PlacedText(
                tick.label(),
                style.style(),
                from.moved(angle, style.pad() + clearance),
                new Vec2(Math.cos(turn) < 0 ? 1 : 0, 0.5),
                style.rotation());
    }
}
