package dev.plotwire.gallery.examples.internal;

import static java.lang.Math.exp;

import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.layout.Size;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Surface;
import dev.plotwire.transforms.Transformation;

/** A height field with a color bar, and its heatmap on the floor. */
public final class HeightSurface implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var axis =
                figure.at(0, 0).add(new Axis3()).title.set("Potential").zLabel.set("V");
        axis.zLimits.set(-2.2, 1.3).elevation.set(0.42).autoLimitMargin.set(0);

        var side = Column.linspace(-3, 3, 121);
        var surface = axis.add(new Surface(side, side, HeightSurface::potential));
        figure.at(0, 1).add(new Colorbar(surface)).label.set("V").height.set(Size.relative(0.7));

        var floor = axis.add(new Heatmap(side, side, HeightSurface::potential));
        floor.interpolate.set(true).transformation.set(Transformation.onXy(-2.2));
        return figure;
    }

    private static double potential(double x, double y) {
        return 1.2 * bump(x - 0.9, y - 0.9) + 0.7 * bump(x + 1.4, y - 1.2) - 0.8 * bump(x - 0.6, y + 1.3);
    }

    private static double bump(double x, double y) {
        return exp(-1.2 * (x * x + y * y));
    }
}
