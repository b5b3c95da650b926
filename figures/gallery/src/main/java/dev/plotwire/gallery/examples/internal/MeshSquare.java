package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Mesh;

/** Two triangles with a color at each corner. */
public final class MeshSquare implements Example {
    @Override
    public Figure figure() {
        double[][] vertices = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
        int[][] faces = {{0, 1, 2}, {2, 3, 0}};

        var mesh = new Mesh(vertices, faces);
        mesh.color.set(Colors.of("red", "green", "blue", "orange"));

        var figure = new Figure(620, 600);
        figure.at(0, 0).add(new Axis()).add(mesh);
        return figure;
    }
}
