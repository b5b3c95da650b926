package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.colors.Colormap;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.DensityMap;

/**
 * Four million steps of a Clifford attractor, counted per pixel anew for each view. Zoom in until the points themselves
 * appear.
 */
public final class PointCloud implements Example {
    private static final int STEPS = 4_000_000;

    @Override
    public Figure figure() {
        double[] x = new double[STEPS];
        double[] y = new double[STEPS];
        for (int i = 1; i < STEPS; i++) {
            x[i] = Math.sin(-1.4 * y[i - 1]) + Math.cos(-1.4 * x[i - 1]);
            y[i] = Math.sin(1.6 * x[i - 1]) + 0.7 * Math.cos(1.6 * y[i - 1]);
        }

        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis()).title.set("Clifford attractor");
        axis.xGridVisible.set(false).yGridVisible.set(false).autoLimitAspect.set(1);
        var cloud = axis.add(new DensityMap(Points.of(Column.wrap(x), Column.wrap(y))));
        cloud.colormap.set(Colormap.of("viridis").reversed());
        figure.at(0, 1).add(new Colorbar(cloud)).label.set("Points per pixel");
        return figure;
    }
}
