package dev.plotwire.export.internal.raster;

import dev.plotwire.export.internal.axes.HalfSpace;
import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.ElementColors;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.export.internal.marks.WorldTriangles;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Paint.MappedColors;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.VolumeNode;
import dev.plotwire.protocol.scene.Vec3;
import java.util.function.DoubleUnaryOperator;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** Draws a volume by casting a ray per pixel through the unit cube. Twin: {@code volume.frag.glsl}. */
final class VolumePainter {
    private static final int FEWEST_STEPS = 48;
    private static final double CLOUD_ALPHA = 0.995;

    /** A color, and how far along the ray it lies in depth. */
    private record RayHit(ElementColor color, double along) {}

    private final VolumeNode node;
    private final PlotProjection projected;
    private final ElementColors colors;
    private final VoxelGrid grid;
    private final @Nullable Lights lights;
    private final Matrix4d boxToUnit;
    private final Matrix4d boxToPixel;
    private final Matrix4d pixelToBox;
    private final double iso;

    VolumePainter(Marks.Volume volume, @Nullable Lighting lighting, double ratio) {
        node = volume.node();
        projected = volume.projected();
        colors = new ElementColors(node.paint());
        grid = new VoxelGrid(node.samples().values(), colors);
        lights = node.material() == null || lighting == null
                ? null
                : new Lights(lighting, node.material(), projected.projection);
        Vec3 origin = projected.unit(node.first());
        boxToUnit = new Matrix4d().translation(origin.x(), origin.y(), origin.z());
        for (int d = 0; d < 3; d++) {
            Vec3 side = projected.unit(node.first().with(d, node.last().get(d))).minus(origin);
            for (int row = 0; row < 3; row++) boxToUnit.setRowColumn(row, d, side.get(row));
        }
        boxToPixel = new Matrix4d()
                .scaling(ratio, ratio, 1)
                .mul(projected.unitToPixel)
                .mul(boxToUnit.determineProperties());
        pixelToBox = boxToPixel.invert(new Matrix4d());
        var mapping = node.samples().mapping();
        iso = new ElementColors(new Paint(new MappedColors(ChunkedArray.of(node.isoValue()), mapping), 1, null))
                .rawAt(0)
                .red();
    }

    void paint(Band band) {
        boolean isOpaque =
                node.casting() == Primitive.Casting.ISOSURFACE && colorOf(iso).alpha() > 0.996;
        if (node.elementCount() == 0
                || !pixelToBox.isFinite()
                || band.pass == (isOpaque ? Band.Pass.TRANSLUCENT_PARTS : Band.Pass.OPAQUE_PARTS)) return;
        for (int y = band.bottom; y < band.top; y++) for (int x = band.left; x < band.right; x++) paint(x, y, band);
    }

    private void paint(int x, int y, Band band) {
        Vec3 origin = Projection.project(pixelToBox, new Vec3(x + 0.5, y + 0.5, -1));
        Vec3 way = Projection.project(pixelToBox, new Vec3(x + 0.5, y + 0.5, 0.9))
                .minus(origin)
                .normalized();
        Interval stretch = stretchOf(origin, way);
        if (!(stretch.span() > 0)) return;
        Vec3 entry = origin.plus(way.times(stretch.low()));
        int steps = (int) Math.ceil(stretch.span() * Math.max(FEWEST_STEPS, grid.longestSide()));
        double stride = stretch.span() / steps;
        DoubleUnaryOperator valueAt =
                along -> grid.at(entry.x() + along * way.x(), entry.y() + along * way.y(), entry.z() + along * way.z());
        RayHit seen = switch (node.casting()) {
            case MAXIMUM -> greatest(valueAt, steps, stride);
            case ABSORPTION -> cloud(valueAt, steps, stride);
            case ISOSURFACE -> surface(valueAt, steps, stride);
        };
        if (seen == null) return;
        Vec3 place = entry.plus(way.times(seen.along));
        ElementColor color = node.casting() == Primitive.Casting.ISOSURFACE ? lit(seen.color, place, way) : seen.color;
        band.put(x, y, projected.shifted(Projection.project(boxToPixel, place).z()), color, 1);
    }

    private Interval stretchOf(Vec3 origin, Vec3 way) {
        Vec3 unit = Projection.project(boxToUnit, origin);
        Vec3 unitWay = Projection.project(boxToUnit, origin.plus(way)).minus(unit);
        var stretch = new Interval(0, 1e30);
        for (int d = 0; d < 3; d++)
            stretch = kept(kept(stretch, origin.get(d), way.get(d)), 1 - origin.get(d), -way.get(d));
        for (HalfSpace bound : projected.bounds())
            stretch = kept(stretch, bound.at(unit), bound.normal().dot(unitWay));
        return stretch;
    }

    private static Interval kept(Interval stretch, double start, double rate) {
        if (rate > 0) return new Interval(Math.max(stretch.low(), -start / rate), stretch.high());
        return new Interval(
                stretch.low(), rate < 0 ? Math.min(stretch.high(), -start / rate) : start < 0 ? -1 : stretch.high());
    }

    private @Nullable RayHit greatest(DoubleUnaryOperator valueAt, int steps, double stride) {
        double greatest = Double.NEGATIVE_INFINITY;
        double found = -1;
        for (int i = 0; i < steps; i++) {
            double here = valueAt.applyAsDouble((i + 0.5) * stride);
            if (!(here > greatest)) continue;
            greatest = here;
            found = (i + 0.5) * stride;
        }
        ElementColor color = colorOf(greatest);
        return found < 0 ? null : new RayHit(color.withAlpha(Math.min(color.alpha(), CLOUD_ALPHA)), found);
    }

    private @Nullable RayHit cloud(DoubleUnaryOperator valueAt, int steps, double stride) {
        ElementColor sum = ElementColor.NONE;
        double weighted = 0;
        for (int i = 0; i < steps && sum.alpha() < CLOUD_ALPHA; i++) {
            double here = valueAt.applyAsDouble((i + 0.5) * stride);
            if (!(here > 0)) continue;
            ElementColor own = colorOf(here);
            double share =
                    (1 - sum.alpha()) * (1 - Math.exp(-node.absorption() * stride * own.alpha() * Math.min(1, here)));
            sum = sum.plus(own.withAlpha(1), share);
            weighted += share * (i + 0.5) * stride;
        }
        ElementColor color = sum.straight();
        return sum.alpha() > 0.002
                ? new RayHit(color.withAlpha(Math.min(sum.alpha(), CLOUD_ALPHA)), weighted / sum.alpha())
                : null;
    }

    private @Nullable RayHit surface(DoubleUnaryOperator valueAt, int steps, double stride) {
        double before = valueAt.applyAsDouble(0);
        for (int i = 1; i <= steps; i++) {
            double here = valueAt.applyAsDouble(i * stride);
            if (!Double.isNaN(here + before) && (here >= iso) != (before >= iso))
                return new RayHit(colorOf(iso), stride * (i - (here - iso) / (here - before)));
            before = here;
        }
        return null;
    }

    private ElementColor lit(ElementColor color, Vec3 place, Vec3 way) {
        if (lights == null) return color;
        Vec3 half = projected.projection.half();
        Vec3 slope = grid.slopeAt(place);
        Matrix3d forNormals = new Matrix4d()
                .scaling(half.x(), half.y(), half.z())
                .mul(boxToUnit)
                .normal(new Matrix3d());
        Vec3 normal = WorldTriangles.times(
                        forNormals,
                        slope.dot(way) < 0 ? slope : slope.plus(way.times(1e-9)).times(-1))
                .normalized();
        Vec3 rgb = lights.lit(
                new Vec3(color.red(), color.green(), color.blue()),
                Projection.project(boxToUnit, place).times(half),
                normal);
        return new ElementColor(rgb.x(), rgb.y(), rgb.z(), color.alpha());
    }

    private ElementColor colorOf(double position) {
        return colors.color(new ElementColor(position, 0, 0, 0));
    }
}
