package dev.plotwire.gallery.examples.internal;

import static java.lang.Math.PI;

import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.PolarDirection;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.layout.Size;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.Text;
import dev.plotwire.text.TextAlign;

/** A radar's sector with a hole: a mesh, a line, markers, arrows and text, cut to its edges. */
public final class PolarSector implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure(800, 520);
        var axis = figure.at(0, 0).add(new PolarAxis()).title.set("Radar sweep");
        axis.direction.set(PolarDirection.CLOCKWISE).theta0.set(-PI / 2);
        axis.thetaLimits.set(-PI / 3, PI / 3).rLimits.set(10, 50).rTickFormat.set("{} km");

        var grid = Points.grid(Column.linspace(-1.2, 1.2, 81), Column.linspace(5, 55, 41));
        var rain = axis.add(new Mesh(MeshData.grid(grid, 81)));
        rain.colormap.set(Colormap.of(Colors.of("#4292c600", "#08519c")));
        rain.color
                .set(Column.generate(grid.size(), i -> rainAt(grid.get(i))))
                .colorRange
                .set(0, 12);
        figure.at(0, 1).add(new Colorbar(rain)).label.set("Rain (mm/h)").height.set(Size.relative(0.7));

        var bearing = Column.linspace(-1.3, 0.15, 100);
        axis.add(new Lines(Points.of(bearing, bearing.map(b -> 21 - 14 * b))))
                .color
                .set("#d55e00");
        var ships = Points.of(new double[] {0.15, 0.75, -0.4}, new double[] {18.9, 25, 44});
        var courses = Points.of(new double[] {0.3, 0.05, 0.15}, new double[] {-4, 9, -2});
        axis.add(new Arrows(Vectors.of(ships, courses)))
                .lineWidth
                .set(1.5)
                .arrowSize
                .set(12);
        axis.add(new Scatter(ships)).color.set("#d55e00").markerSize.set(13);
        axis.add(new Text(ships, "Ada", "Bea", "Cleo"))
                .align
                .set(TextAlign.TOP_RIGHT)
                .xOffset
                .set(-3);
        return figure;
    }

    private static double rainAt(Point p) {
        return 10 * Math.exp(-Math.pow((p.x() - 0.35) / 0.3, 2) - Math.pow((p.y() - 39) / 7, 2));
    }
}
