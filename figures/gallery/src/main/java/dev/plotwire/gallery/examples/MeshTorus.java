package dev.plotwire.gallery.examples;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.MeshData;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Mesh;

/** A lit surface colored by height; click it to read a position. */
public final class MeshTorus implements Example {
    private static final int AROUND = 160;
    private static final int ACROSS = 48;

    @Override
    public Figure figure() {
        double[][] vertices = new double[AROUND * ACROSS][];
        int[][] faces = new int[2 * vertices.length][];
        for (int i = 0; i < AROUND; i++) {
            for (int j = 0; j < ACROSS; j++) {
                int v = index(i, j);
                vertices[v] = point(2 * PI * i / AROUND, 2 * PI * j / ACROSS);
                faces[2 * v] = new int[] {v, index(i + 1, j), index(i + 1, j + 1)};
                faces[2 * v + 1] = new int[] {v, index(i + 1, j + 1), index(i, j + 1)};
            }
        }
        var data = MeshData.of(Points.of(vertices), faces);

        var figure = new Figure();
        var axis = figure.at(0, 0).add(new Axis3()).title.set("Twisted torus");
        axis.aspect.set(Aspect3.DATA).elevation.set(0.6).perspectiveness.set(0.2);
        var torus = axis.add(new Mesh(data)).color.set(data.vertices().z());
        torus.onClick(
                click -> axis.title.set("z = %.2f".formatted(click.position().z())));
        return figure;
    }

    private static int index(int i, int j) {
        return i % AROUND * ACROSS + j % ACROSS;
    }

    private static double[] point(double u, double v) {
        double tube = 0.8 + 0.15 * cos(3 * v + 5 * u);
        double ring = 2.2 + tube * cos(v);
        return new double[] {ring * cos(u), ring * sin(u), tube * sin(v)};
    }
}
