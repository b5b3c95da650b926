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
                sources.add(lamp.beam().accept(new Sources(lamp.color(), projection, toWorld, eye)));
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

    /** Takes a lamp of some color to world space. */
    private record Sources(Vec3 color, Projection projection, Matrix4d toWorld, Vec3 eye)
            implements Lighting.Beam.Visitor<Source> {
        private Vec3 place(Vec3 point) {
            return point.minus(projection.center()).times(projection.worldPerData());
        }

        @Override
        public Source ambient(AmbientBeam beam) {
            throw new IllegalArgumentException("Ambient light comes from no source.");
        }

        @Override
        public Source parallel(ParallelBeam beam) {
            Vec3 direction = (beam.followsCamera()
                            ? Projection.project(toWorld, beam.direction()).minus(eye)
                            : beam.direction()
                                    .times(Vec3.of(d -> Math.signum(
                                            projection.worldPerData().get(d)))))
                    .normalized();
            return new Source(color, world -> direction, world -> 1);
        }

        @Override
        public Source point(PointBeam beam) {
            Vec3 from = place(beam.position());
            Vec3 dataPerWorld = Vec3.of(d -> 1 / projection.worldPerData().get(d));
            return new Source(color, world -> world.minus(from).normalized(), world -> {
                double far = world.minus(from).times(dataPerWorld).length();
                return 1 / (1 + far * (beam.linear() + far * beam.quadratic()));
            });
        }

        @Override
        public Source spot(SpotBeam beam) {
            Vec3 from = place(beam.position());
            Vec3 aim = beam.direction().times(projection.worldPerData()).normalized();
            double outer = Math.cos(beam.outer());
            double fade = Math.cos(beam.inner()) + 1e-6 - outer;
            return new Source(
                    color,
                    world -> world.minus(from).normalized(),
                    world -> smoothstep((world.minus(from).normalized().dot(aim) - outer) / fade));
        }

        @Override
        public Source rect(RectBeam beam) {
            Vec3 from = place(beam.position());
            Vec3 aim = beam.direction().times(projection.worldPerData()).normalized();
            Vec3 across = beam.across().times(projection.worldPerData());
            Vec3 up = beam.up().times(projection.worldPerData());
            return new Source(color, world -> aim, world -> {
                Vec3 way = world.minus(from).times(1 / across.dot(up.cross(aim)));
                double off = Math.max(Math.abs(way.dot(up.cross(aim))), Math.abs(way.dot(aim.cross(across))));
                return way.dot(across.cross(up)) > 0 ? 1 - smoothstep((off - 0.49) / 0.02) : 0;
            });
        }
    }
}
