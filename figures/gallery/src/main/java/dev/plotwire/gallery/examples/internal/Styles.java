package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.layout.Position;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.LineCap;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.text.Latex;
import dev.plotwire.text.TextAlign;
import java.util.List;
import java.util.function.IntFunction;

/** The markers, line styles and arrowheads. */
public final class Styles implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure(900, 600);
        markers(panel(figure.at(0, 0), "Markers"));
        lines(panel(figure.at(0, 1), "Lines"));
        arrows(panel(figure.at(1, 0), "Arrows"));
        texts(panel(figure.at(1, 1), "Text"));
        return figure;
    }

    private static Axis panel(Position place, String title) {
        return place.add(new Axis())
                .title
                .set(title)
                .hideDecorations()
                .xLimits
                .set(-0.7, 5.7)
                .yLimits
                .set(3.6, -0.6);
    }

    private static void markers(Axis axis) {
        var dots = axis.add(new Scatter(Points.grid(Column.linspace(0, 5, 6), Column.linspace(0, 3, 4))));
        dots.marker.set(
                Marker.CIRCLE,
                Marker.RECT,
                Marker.DIAMOND,
                Marker.PENTAGON,
                Marker.HEXAGON,
                Marker.OCTAGON,
                Marker.UP_TRIANGLE,
                Marker.DOWN_TRIANGLE,
                Marker.LEFT_TRIANGLE,
                Marker.RIGHT_TRIANGLE,
                Marker.CROSS,
                Marker.X_CROSS,
                Marker.STAR4,
                Marker.STAR5,
                Marker.STAR6,
                Marker.STAR8,
                Marker.H_LINE,
                Marker.V_LINE,
                Marker.DART,
                Marker.FULL_CIRCLE,
                Marker.FULL_RECT,
                Marker.of("Ω"),
                Marker.of("&"),
                Marker.of(Polygon.of(
                        Polygon.circle(new Point(0, 0), 0.45).outline(),
                        Polygon.rect(-0.2, 0.2, -0.2, 0.2).outline())));
        dots.markerSize
                .set(38)
                .strokeWidth
                .set(1)
                .color
                .set(Column.linspace(0, 1, 24))
                .colormap
                .set("Spectral");
    }

    private static void lines(Axis axis) {
        var x = Column.linspace(-0.3, 5.3, 120);
        var styles = List.of(LineStyle.DASH, LineStyle.DOT, LineStyle.DASH_DOT, LineStyle.DASH_DOT_DOT.dense());
        for (int i = 0; i < styles.size(); i++) {
            var wave = axis.add(new Lines(Points.of(x, x.map(t -> 0.2 * Math.sin(2 * t)))))
                    .translate(0, 0.65 * i, 0);
            wave.lineStyle.set(styles.get(i)).lineWidth.set(2.5).hoverGrowth.set(2);
        }
        var swelling = axis.add(new Lines(Points.of(x, x.map(t -> 2.9 + 0.2 * Math.sin(2 * t)))));
        swelling.lineWidth.set(x.map(t -> 2 + 3 * t)).color.set(x).lineCap.set(LineCap.ROUND);
    }

    private static void arrows(Axis axis) {
        IntFunction<Arrows> row = i -> axis.add(new Arrows(new Point(-0.3, 0.75 * i), new Point(5.6, 0)))
                .arrowSize
                .set(24)
                .lineWidth
                .set(4);
        row.apply(0).color.set("dimgray");
        row.apply(1).doubleHeaded.set(true).color.set("#0072b2").alpha.set(0.6);
        row.apply(2).lineStyle.set(LineStyle.DASH).arrowColor.set("#d55e00");
        row.apply(3).headMarker.set(Marker.DART).arrowLength.set(28).color.set("#009e73");
        row.apply(4)
                .headMarker
                .set(Marker.DIAMOND)
                .doubleHeaded
                .set(true)
                .lineWidth
                .set(2);
    }

    private static void texts(Axis axis) {
        axis.add(new Text(-0.4, 0.3, Latex.read("f(x) = \\frac{1}{\\sigma\\sqrt{2\\pi}} e^{-x^2/2\\sigma^2}")))
                .fontSize
                .set(22);
        axis.add(new Text(-0.4, 1.3, "Outline"))
                .fontSize
                .set(34)
                .color
                .set("#56b4e9")
                .strokeWidth
                .set(2);
        axis.add(new Text(2.2, 1.3, "Glow"))
                .fontSize
                .set(34)
                .glowWidth
                .set(8)
                .glowColor
                .set("orange");
        var wrapped = axis.add(new Text(1, 2.5, "A long text wraps at spaces, and its lines are centered"));
        wrapped.wordWrapWidth.set(150).align.set(TextAlign.CENTER);

        var slope = new Point(2.6, -1.6);
        axis.add(new Arrows(new Point(2.8, 3.2), slope));
        var label = axis.add(new Text(4.1, 2.4, "follows its arrow")).align.set(TextAlign.BOTTOM);
        label.direction.set(Points.of(slope)).yOffset.set(3);
    }
}
