package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.State;
import java.util.function.Function;

/** Drag the control points of a curve; double-click the background to add one, or a point to remove it. */
public final class BezierCurve implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis()).title.set("Drag the control points");
        axis.xLimits.set(0, 10).yLimits.set(0, 7).resetGesture.set(false);
        State<Points> controls = State.of(Points.of(Column.of(1, 2, 5.5, 7, 9), Column.of(1, 6, 0.5, 6.2, 2)));

        axis.add(new Lines(controls))
                .color
                .set("darkgray")
                .lineStyle
                .set(LineStyle.DASH)
                .inspectable
                .set(false);
        axis.add(new Lines(controls.map(BezierCurve::curve)))
                .lineWidth
                .set(4)
                .inspectable
                .set(false);
        var handles =
                axis.add(new Scatter(controls)).color.set("#e69f00").markerSize.set(22);
        handles.strokeWidth.set(1.5).hoverGrowth.set(1.3);

        handles.onDrag(drag -> controls.update(old -> old.with(drag.index(), Points.of(drag.position()))));
        handles.onDoubleClick(click -> controls.update(old ->
                old.size() <= 2 ? old : old.pick(old.size() - 1, i -> i < click.index() ? i : i + 1)));
        axis.onDoubleClick(click -> {
            if (click.index() < 0) controls.update(old -> old.append(Points.of(click.position())));
        });
        return figure;
    }

    /** De Casteljau's way: blend neighbors until one point is left. */
    private static Points curve(Points controls) {
        Column along = Column.linspace(0, 1, 200);
        Function<Column, Column> blend = ends -> along.map(t -> {
            double[] values = ends.toArray();
            for (int left = values.length - 1; left > 0; left--) {
                for (int i = 0; i < left; i++) values[i] += t * (values[i + 1] - values[i]);
            }
            return values[0];
        });
        return Points.of(blend.apply(controls.x()), blend.apply(controls.y()));
    }
}
