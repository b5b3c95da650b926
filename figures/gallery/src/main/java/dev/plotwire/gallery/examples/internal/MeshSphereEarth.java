package dev.plotwire.gallery.examples.internal;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.Wrap;
import dev.plotwire.figures.Figure;

/** The same ball with a made-up world map, which is mirrored along u and repeated along v. */
public final class MeshSphereEarth implements Example {
    @Override
    public Figure figure() {
        return of(Pixels.generate(360, 720, (row, column) -> terrain(PI * row / 360, PI * column / 360)));
    }

    /** Draws the ball with any map that has north at its top. */
    public static Figure of(Pixels map) {
        // On this ball, v = 0 is the north pole.
        var flipped =
                Pixels.generate(map.rows(), map.columns(), (row, column) -> map.get(map.rows() - 1 - row, column));
        return MeshSphereUv.of(Sampler.of(flipped).withWrap(Wrap.MIRRORED_REPEAT, Wrap.REPEAT));
    }

    private static Color terrain(double fromPole, double around) {
        double x = cos(around) * sin(fromPole);
        double y = sin(around) * sin(fromPole);
        double z = cos(fromPole);
        double height = 0;
        for (double k = 2; k < 80; k *= 1.8) {
            height += (sin(k * x + 1.3 * sin(k * y + k))
                            + sin(k * y + 1.3 * sin(k * z))
                            + sin(k * z + 1.3 * sin(k * x) + k))
                    / k;
        }
        if (Math.abs(z) + 0.04 * height > 0.93) return Color.of("#f4f7fa");
        if (height < 0.15) return Color.of("#3b8ccb").mix(Color.of("#123f7d"), Math.min(1, 0.3 - 2 * height));
        return Color.of("#4f9a48").mix(Color.of("#d8c08a"), Math.min(1, height - 0.15));
    }
}
