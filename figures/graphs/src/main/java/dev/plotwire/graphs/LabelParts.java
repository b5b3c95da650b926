package dev.plotwire.graphs;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.plots.Text;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.TextAlign;
import java.util.List;

/** The texts of a plot: beside its nodes, inside them, and along its edges. */
final class LabelParts {
    final Text beside = new Text(Points.NONE);
    final Text inside = new Text(Points.NONE);
    final Text along = new Text(Points.NONE);

    /** Returns the direction in which a label is pushed from its node. */
    static Point pushOf(TextAlign align) {
        return new Point(1 - 2 * align.x(), Double.isNaN(align.y()) ? 1 : 1 - 2 * align.y()).normalized();
    }

    void bind(GraphStyle<?, ?, ?> style, Signal<Points> nodes, Signal<List<EdgePath>> paths) {
        Signal<Selection> inner = bindText(inside, style.innerLabel, style.innerLabelColor, style.innerLabelFontSize);
        inside.points
                .bind(Signal.combine(inner, nodes, (each, at) -> each.points(at.dimensions(), at::get)))
                .align
                .set(TextAlign.CENTER);
        bindBeside(style, nodes);
        bindAlong(style, nodes.map(Points::dimensions), paths);
    }

    private void bindBeside(GraphStyle<?, ?, ?> style, Signal<Points> nodes) {
        Signal<Selection> labeled = bindText(beside, style.nodeLabel, style.nodeLabelColor, style.nodeLabelFontSize);
        beside.points.bind(Signal.combine(labeled, nodes, (each, at) -> {
            Values<Point> offsets = style.nodeLabelOffset.values();
            return each.points(at.dimensions(), node -> at.get(node).plus(offsets.get(node)));
        }));
        beside.align.bindEach(labeled.map(each -> style.nodeLabelAlign.values().pick(each.indices)));
        Signal<Points> pushes = labeled.map(each -> {
            Values<TextAlign> aligns = style.nodeLabelAlign.values();
            Values<Double> distances = style.nodeLabelDistance.numbers();
            return each.points(2, node -> pushOf(aligns.get(node)).times(distances.get(node)));
        });
        beside.xOffset.bindEach(pushes.map(Points::x)).yOffset.bindEach(pushes.map(Points::y));
    }

    private void bindAlong(GraphStyle<?, ?, ?> style, Signal<Integer> dimensions, Signal<List<EdgePath>> paths) {
        Signal<Selection> labeled = bindText(along, style.edgeLabel, style.edgeLabelColor, style.edgeLabelFontSize);
        Signal<Vectors> anchors = Signal.combine(labeled, paths, (each, all) -> {
            Values<Double> shifts = style.edgeLabelShift.numbers();
            Values<Point> offsets = style.edgeLabelOffset.values();
            return Vectors.of(
                    each.points(
                            dimensions.get(),
                            edge -> all.get(edge).at(shifts.get(edge)).plus(offsets.get(edge))),
                    each.points(dimensions.get(), edge -> all.get(edge).tangentAt(shifts.get(edge))));
        });
        along.points.bind(anchors.map(Vectors::points)).direction.bind(anchors.map(Vectors::directions));
        along.align
                .bindEach(labeled.map(each -> style.edgeLabelAlign.values().pick(each.indices)))
                .upright
                .bind(style.edgeLabelUpright);
        along.rotation.bindEach(labeled.map(
                each -> each.numbers(style.edgeLabelRotation.numbers().map(angle -> angle.isNaN() ? 0 : angle))));
        along.turnsToDirection.bindEach(labeled.map(each ->
                style.edgeLabelRotation.numbers().map(angle -> angle.isNaN()).pick(each.indices)));
        along.yOffset.bindEach(labeled.map(each -> {
            Values<Double> given = style.edgeLabelDistance.numbers();
            Values<Double> fonts = style.edgeLabelFontSize.numbers();
            Values<Double> widths = style.edgeWidth.numbers();
            Values<EdgeSide> sides = style.edgeLabelSide.values();
            return each.numbersBy(
                    edge -> (given.get(edge).isNaN() ? (fonts.get(edge) + widths.get(edge)) / 2 : given.get(edge))
                            * switch (sides.get(edge)) {
                                case LEFT -> 1;
                                case CENTER -> 0;
                                case RIGHT -> -1;
                            });
        }));
    }

    /** Returns the elements that have a text. */
    private static Signal<Selection> bindText(
            Text part,
            PerElement<?, ?, CharSequence> texts,
            ColorPerElement<?, ?> colors,
            NumberPerElement<?, ?> sizes) {
        Signal<Selection> labeled = Signal.computed(
                () -> Selection.where(texts.elements.keys().get().size(), texts.values(), text -> !text.isEmpty()));
        part.text.bindEach(labeled.map(each -> texts.values().pick(each.indices)));
        part.color.bind(labeled.map(each -> colors.pick(each.indices)));
        part.fontSize.bindEach(labeled.map(each -> each.numbers(sizes.numbers())));
        part.visible
                .bind(labeled.map(each -> each.indices.length > 0))
                .inspectable
                .set(false);
        return labeled;
    }
}
