package dev.plotwire.gallery.examples.internal;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.sin;

import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.colors.Colormap;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.meshes.Solids;
import dev.plotwire.plots.ColorPer;
import dev.plotwire.plots.Mesh;

/** A faceted solid with one color per triangle, by its y. */
public final class MeshBrain implements Example {
    @Override
    public Figure figure() {
        MeshData ball = Solids.sphere(new Point(0, 0), 1, 200);
        Points folded = ball.vertices().map(MeshBrain::fold);
        return of(MeshData.generate(folded, ball.faceCount(), ball::face));
    }

    /** Draws any mesh in this way, such as one from an STL file. */
    public static Figure of(MeshData solid) {
        Column y = solid.vertices().y().pick(solid.faceCount(), face -> solid.face(face)[0]);
        var mesh = new Mesh(solid)
                .smooth
                .set(false)
                .colorPer
                .set(ColorPer.FACE)
                .color
                .set(y);
        mesh.colormap.set(Colormap.of("Spectral").reversed());

        var figure = new Figure();
        figure.at(0, 0)
                .add(new Axis3())
                .aspect
                .set(Aspect3.DATA)
                .azimuth
                .set(-0.6)
                .add(mesh);
        return figure;
    }

    /** Two lobes, with winding grooves where some crossing waves cancel. */
    private static Point fold(Point p) {
        double x = abs(p.x());
        double waves = sin(13 * x + 3 * sin(5 * p.y()))
                + sin(14 * p.y() + 3 * sin(6 * p.z()))
                + sin(12 * p.z() + 3 * sin(5 * x));
        double cleft = exp(-x / 0.05) * (p.z() > -0.3 ? 0.2 : 0.1);
        double r = 1 - 0.09 * exp(-2.5 * waves * waves) - cleft;
        return new Point(70 * r * p.x() * (1 - 0.12 * p.y()), 88 * r * p.y(), (p.z() > 0 ? 62 : 40) * r * p.z());
    }
}
