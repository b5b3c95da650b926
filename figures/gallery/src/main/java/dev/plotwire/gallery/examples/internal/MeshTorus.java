package dev.plotwire.gallery.examples.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Mesh;

/** A lit surface colored by height; click it to read a position. */
public final class MeshTorus implements Example {

    @Override
    public Figure figure() {
        var angles = Points.grid(Column.linspace(0, 2 * PI, 161), Column.linspace(0, 2 * PI, 49));
        var data = MeshData.grid(angles.in3d().map(at -> point(at.x(), at.y())), 161);

        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis3()).title.set("Twisted torus");
        axis.aspect.set(Aspect3.DATA).elevation.set(0.6).perspectiveness.set(0.2);
        var torus = axis.add(new Mesh(data)).color.set(data.vertices().z());
        torus.onClick(
                click -> axis.title.set("z = %.2f".formatted(click.position().z())));
        return figure;
    }

    private static Point point(double u, double v) {
        double tube = 0.8 + 0.15 * cos(3 * v + 5 * u);
        double ring = 2.2 + tube * cos(v);
        return new Point(ring * cos(u), ring * sin(u), tube * sin(v));
    }
}
