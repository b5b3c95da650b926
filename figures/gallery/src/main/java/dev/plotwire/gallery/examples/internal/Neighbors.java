package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.fields.Spy;
import dev.plotwire.plots.fields.TriPlot;
import dev.plotwire.plots.fields.Voronoi;
import java.util.Random;

/** Points with their Delaunay triangles, their Voronoi cells, and the matrix of their neighbors. */
public final class Neighbors implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure(960, 360);
        var random = new Random(3);
        var sites = Points.generate(40, 2, i -> new Point(i / 40.0, random.nextDouble()));

        var triangles = figure.at(0, 0)
                .add(new Axis())
                .title
                .set("TriPlot")
                .aspect
                .set(Aspect.DATA)
                .add(new TriPlot(sites));
        var cells = figure.at(0, 1)
                .add(new Axis())
                .title
                .set("Voronoi")
                .aspect
                .set(Aspect.DATA)
                .add(new Voronoi(sites));
        cells.color.set(sites.y()).colormap.set("plasma");

        var mesh = triangles.mesh().get();
        var linked = new double[40][40];
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int one : mesh.face(face)) for (int other : mesh.face(face)) linked[one][other] = 1;
        }
        figure.at(0, 2).add(AxisBlock.around(new Spy(linked))).title.set("Spy");
        return figure;
    }
}
