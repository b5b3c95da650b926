package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.Lighting.AmbientBeam;
import dev.plotwire.protocol.scene.Lighting.Lamp;
import dev.plotwire.protocol.scene.Lighting.ParallelBeam;
import dev.plotwire.protocol.scene.Lighting.PointBeam;
import dev.plotwire.protocol.scene.Lighting.RectBeam;
import dev.plotwire.protocol.scene.Lighting.SpotBeam;
import dev.plotwire.protocol.scene.SurfaceStyle.Material;
import dev.plotwire.protocol.scene.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.joml.Matrix4d;

/**
 * Blinn-Phong light in world space. A light's direction is the one in which it travels. Twins: {@code light.glsl} and
 * {@code LightBinding.ts}.
 */
final class Lights {
    final Material material;
    private final Vec3 eye;
    private final List<Source> sources = new ArrayList<>();
    private Vec3 ambient = Vec3.ZERO;

    private record Source(Vec3 color, UnaryOperator<Vec3> directionAt, ToDoubleFunction<Vec3> strengthAt) {}

    Lights(Lighting lighting, Material material, Projection projection) {
        this.material = material;
        Matrix4d toWorld = projection.view().invert(new Matrix4d());
        eye = Projection.project(toWorld, Vec3.ZERO);
        for (Lamp lamp : lighting.lamps()) {
            if (lamp.beam() instanceof AmbientBeam) ambient = ambient.plus(lamp.color());
            else if (material.allLights() || (sources.isEmpty() && lamp.beam() instanceof ParallelBeam))
                sources.add(sourceOf(lamp, projection, toWorld));
        }
    }

    Vec3 lit(Vec3 color, Vec3 world, Vec3 normal) {
        Vec3 viewRay = world.minus(eye).normalized();
        Vec3 sum = ambient.times(color);
        for (Source source : sources) {
            Vec3 direction = source.directionAt.apply(world);
            double facing = -direction.dot(normal);
            double halfway = -direction.plus(viewRay).normalized().dot(normal);
            double scattered = softPositive(facing) + material.backlight() * softPositive(-facing);
            double mirrored = Math.pow(Math.max(Math.abs(halfway), 1e-6), material.shininess())
                    * (halfway > 0 ? 1 : material.backlight());
            Vec3 diffuse = material.diffuse().times(color).times(scattered);
            Vec3 reflected = diffuse.plus(material.specular().times(mirrored));
            sum = sum.plus(reflected.times(source.color).times(source.strengthAt.applyAsDouble(world)));
        }
        return new Vec3(Math.min(1, sum.x()), Math.min(1, sum.y()), Math.min(1, sum.z()));
    }

    static double smoothstep(double share) {
        return share <= 0 ? 0 : share >= 1 ? 1 : share * share * (3 - 2 * share);
    }

    /** max(x, 0) with a rounded knee, so that the edge of the lit side is soft. */
    private static double softPositive(double x) {
        double squared = (x + 1.435587) * (x + 1.435587);
        return x >= 0.205084 ? x : squared * squared * squared * squared / 256;
    }

    private Source sourceOf(Lamp lamp, Projection projection, Matrix4d toWorld) {
        Vec3 scales = projection.worldPerData();
        UnaryOperator<Vec3> place = point -> point.minus(projection.center()).times(scales);
        if (lamp.beam() instanceof ParallelBeam beam) {
            Vec3 direction = (beam.followsCamera()
                            ? Projection.project(toWorld, beam.direction()).minus(eye)
                            : beam.direction().times(Vec3.of(d -> Math.signum(scales.get(d)))))
                    .normalized();
            return new Source(lamp.color(), world -> direction, world -> 1);
        }
        if (lamp.beam() instanceof PointBeam beam) {
            Vec3 from = place.apply(beam.position());
            Vec3 dataPerWorld = Vec3.of(d -> 1 / scales.get(d));
            return new Source(lamp.color(), world -> world.minus(from).normalized(), world -> {
                double far = world.minus(from).times(dataPerWorld).length();
                return 1 / (1 + far * (beam.linear() + far * beam.quadratic()));
            });
        }
        if (lamp.beam() instanceof SpotBeam beam) {
            Vec3 from = place.apply(beam.position());
            Vec3 aim = beam.direction().times(scales).normalized();
            double outer = Math.cos(beam.outer());
            double fade = Math.cos(beam.inner()) + 1e-6 - outer;
            return new Source(
                    lamp.color(),
                    world -> world.minus(from).normalized(),
                    world -> smoothstep((world.minus(from).normalized().dot(aim) - outer) / fade));
        }
        var beam = (RectBeam) lamp.beam();
        Vec3 from = place.apply(beam.position());
        Vec3 aim = beam.direction().times(scales).normalized();
        Vec3 across = beam.across().times(scales);
        Vec3 up = beam.up().times(scales);
        return new Source(lamp.color(), world -> aim, world -> {
            Vec3 way = world.minus(from).times(1 / across.dot(up.cross(aim)));
            double off = Math.max(Math.abs(way.dot(up.cross(aim))), Math.abs(way.dot(aim.cross(across))));
            return way.dot(across.cross(up)) > 0 ? 1 - smoothstep((off - 0.49) / 0.02) : 0;
        });
    }
}
