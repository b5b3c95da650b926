package dev.plotwire.gallery.examples.internal;

import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.meshes.Solids;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.MeshScatter;
import dev.plotwire.transforms.Rotation;
import java.util.stream.IntStream;

/** Copies of a sphere and a cylinder, inside transparent surfaces that blend in any order. */
public final class Molecule implements Example {
    @Override
    public Figure figure() {
        var figure = new Figure();
        var scene = figure.at(0, 0).add(new Scene3()).eyePosition.set(2, -9.5, 6);
        Column angle = Column.generate(12, i -> i * Math.PI / 3);
        Column radius = Column.generate(12, i -> i < 6 ? 1.4 : 2.5);
        Points atoms =
                Points.of(angle, radius).in3d().map(p -> new Point(p.y() * Math.cos(p.x()), p.y() * Math.sin(p.x())));

        var balls = scene.add(new MeshScatter(atoms)).marker.set(Solids.sphere(new Point(0, 0), 1));
        balls.markerSize.set(radius.map(r -> r < 2 ? 0.36 : 0.24));
        balls.color.set(Colors.generate(12, i -> Color.of(i < 6 ? "dimgray" : "white")));

        // From each atom to a carbon: the next in the ring, or its own.
        Vectors bonds = Vectors.between(atoms, atoms.pick(12, i -> i < 6 ? (i + 1) % 6 : i - 6));
        var sticks =
                scene.add(new MeshScatter(atoms)).color.set("silver").markerSize.set(1);
        sticks.marker.set(Solids.cylinder(new Point(0, 0), new Point(0, 0, 1), 0.09));
        sticks.markerScale.set(bonds.directions().map(bond -> new Point(1, 1, bond.length())));
        sticks.rotation.set(IntStream.range(0, 12)
                .mapToObj(i -> Rotation.onto(bonds.directions().get(i)))
                .toList());

        Column around = Column.linspace(-Math.PI / 2, 1.5 * Math.PI, 49);
        MeshData ring = Solids.revolved(
                Points.of(around.map(a -> 1.25 + 0.6 * Math.cos(a)), around.map(a -> 0.42 * Math.sin(a))), 96);
        for (int side : new int[] {1, -1}) {
            var cloud = scene.add(new Mesh(ring)).color.set(side > 0 ? "#2f7fe0" : "#f0642b");
            cloud.alpha.set(0.3).transparency.set(true).translate(0, 0, 0.62 * side);
        }
        return figure;
    }
}
