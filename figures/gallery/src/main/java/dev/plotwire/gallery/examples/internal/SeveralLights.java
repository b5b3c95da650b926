package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Scene3;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Point;
import dev.plotwire.lights.Light;
import dev.plotwire.lights.Ssao;
import dev.plotwire.meshes.Solids;
import dev.plotwire.plots.Mesh;
import java.util.List;

/** White solids under a point light, a spot light and a directional one, with darkened creases. */
public final class SeveralLights implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var scene = figure.at(0, 0)
                .add(new Scene3())
                .eyePosition
                .set(-5.6, -9.2, 6.4)
                .lookAt
                .set(0, -0.2, -0.15);
        scene.lights.set(
                Light.ambient(0.25),
                Light.directional(new Point(-1, 0.5, -0.6), 0.4).withColor("#7fb2ff"),
                Light.point(new Point(-2.6, -1.2, 1.2), 0, 0.2, 1).withColor("#ff7a45"),
                Light.spot(new Point(1, -3, 6), new Point(0.1, 2.6, -6), 0.2, 0.3, 0.5)
                        .withColor("#fff0b8"));
        scene.ssao.set(new Ssao(0.2, 0.005, 2));

        var solids = scene.add(new Mesh(List.of(
                Solids.box(new Point(-3, -3, -0.2), new Point(3, 3, 0)),
                Solids.sphere(new Point(1.1, -0.6, 0.9), 0.9, 96),
                Solids.cone(new Point(-1, -1.3, 0), new Point(-1, -1.3, 1.4), 0.6),
                Solids.cylinder(new Point(1, 1.7, 0), new Point(1, 1.7, 2), 0.55),
                Solids.box(new Point(-1.9, 0.5, 0), new Point(-0.6, 1.8, 1.3)))));
        solids.color.set("white").specular.set(0.4).shininess.set(64).ssao.set(true);
        return figure;
    }
}
