package dev.plotwire.gallery.examples.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Sampler;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Wireframe;
import dev.plotwire.signals.Signal;
import dev.plotwire.widgets.Slider;
import java.util.Random;

/** A texture of numbers under a wireframe; the slider changes the uv, and only they travel. */
public final class MeshSphereUv implements Example {
    @Override
    public Figure figure() {
        var random = new Random(1);
        return of(Sampler.of(Matrix.generate(100, 100, (row, column) -> random.nextDouble())));
    }

    /** Draws the ball with any texture. */
    public static Figure of(Sampler texture) {
        var figure = new Figure();
        var scene = figure.at(0, 0).add(new Scene3()).eyePosition.set(1.45, 1.45, 0.8);
        var share = figure.at(1, 0)
                .add(Slider.range(0.05, 1, 0.01).startAt(1.0))
                .label
                .set("Share");

        Points indices = Points.grid(Column.linspace(0, 29, 30), Column.linspace(0, 59, 60));
        Points unit = indices.in3d().map(at -> onBall(at.x() * PI / 29, at.y() * 2 * PI / 59));
        Points vertices = unit.map(p -> new Point(p.x() / 2, p.y() / 2, p.z() / 2));
        MeshData ball = MeshData.grid(vertices, 30).withNormals(unit);

        Signal<Points> uv =
                share.value.map(s -> indices.map(at -> new Point(at.y() / (60 * s - 1), at.x() / (30 * s - 1))));
        var mesh = scene.add(new Mesh(uv.map(ball::withUv))).color.set(texture);
        mesh.colormap.set(Colormap.of(Colors.of("lightblue", "darkblue")));
        scene.add(new Wireframe(ball))
                .color
                .set(Color.BLACK.withAlpha(0.2))
                .lineWidth
                .set(2)
                .transparency
                .set(true);
        return figure;
    }

    private static Point onBall(double fromPole, double around) {
        return new Point(cos(around) * sin(fromPole), sin(around) * sin(fromPole), cos(fromPole));
    }
}
