package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.RenderSettings.ClipPlane;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.ScaleRule.LinearScale;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.internal.Scales;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * The projection of one plot: its scale, its model, and then the rest of its axis's. Twin: {@code PlotProjection.ts}.
 */
public final class PlotProjection {
    private static final RenderSettings PLAIN =
            new RenderSettings(Units.DATA, Units.DATA, true, null, List.of(), false, false, 0);
    private static final double FARTHEST = 1e15;

    public final Projection projection;
    public final RenderSettings renderSettings;
    public final Dimensions figure;
    public final Transform scale;
    public final Matrix4dc model;
    public final Matrix4dc unitToPixel;
    public final @Nullable ClipShape clip;

    private final List<HalfSpace> planes;
    /** The planes, the guard and the near plane. */
    private final List<HalfSpace> bounds = new ArrayList<>();

    /** For things that are given in the figure's pixels. */
    public static PlotProjection ofPixels(Dimensions figure) {
        var box = Rect.of(figure);
        Projection pixels = Projection.flat(Transform.IDENTITY, box.center(), box.center(), box, 0);
        return ofData(new AxisPicture(pixels, Decoration.NONE), figure);
    }

    /** For places in an axis's own data units. */
    public static PlotProjection ofData(AxisPicture axis, Dimensions figure) {
        return new PlotProjection(axis, PLAIN, figure);
    }

    public PlotProjection(AxisPicture axis, RenderSettings renderSettings, Dimensions figure) {
        this.renderSettings = renderSettings;
        this.figure = figure;
        boolean onScreen = renderSettings.xUnits() != Units.DATA && renderSettings.yUnits() != Units.DATA;
        projection = onScreen ? onScreen(axis.projection().scissor()) : axis.projection();
        clip = onScreen ? null : axis.clip();
        Transform own = renderSettings.scaled() ? projection.transform() : Transform.IDENTITY;
        scale = onScreen ? Transform.IDENTITY : fromFractions(axis).then(own);
        List<Double> given = renderSettings.model();
        var matrix = new Matrix4d();
        for (int i = 0; given != null && i < given.size(); i++) matrix.setRowColumn(i / 4, i % 4, given.get(i));
        model = matrix.determineProperties();
        unitToPixel = projection.unitToPixel();
        planes = renderSettings.planes().stream()
                .map(plane -> inUnitSpace(plane, own))
                .toList();
        bounds.addAll(planes);
        for (int d = 0; d < 3; d++)
            for (int sign : List.of(-1, 1))
                bounds.add(new HalfSpace(
                        Vec3.ZERO.with(d, sign), projection.guard().get(d)));
        if (projection.nearPlane() != null) bounds.add(projection.nearPlane());
    }

    public boolean isUntransformed() {
        return scale.equals(Transform.IDENTITY) && renderSettings.model() == null;
    }

    /** Returns the planes, in unit space, behind any of which nothing is drawn. */
    public List<HalfSpace> bounds() {
        return bounds;
    }

    /** Takes data to unit space. A gap stays one. */
    public Vec3 unit(Vec3 data) {
        return unitOfScaled(scale.forward().apply(data));
    }

    public Vec3 unitOfScaled(Vec3 scaled) {
        Vec3 moved = renderSettings.model() == null ? scaled : Projection.project(model, scaled);
        if (!moved.isFinite()) return new Vec3(Double.NaN, Double.NaN, Double.NaN);
        Vec3 center = projection.center();
        Vec3 radius = projection.radius();
        return new Vec3(
                bounded((moved.x() - center.x()) / radius.x()),
                bounded((moved.y() - center.y()) / radius.y()),
                bounded((moved.z() - center.z()) / radius.z()));
    }

    /** Returns the pixel and the depth, before the shift. */
    public Vec3 pixel(Vec3 unit) {
        return Projection.project(unitToPixel, unit);
    }

    /** A shift stops at the near and the far plane, so that it never cuts anything away. */
    public double shifted(double depth) {
        return renderSettings.depthShift() == 0
                ? depth
                : Math.max(-0.9999, Math.min(0.9999, depth + renderSettings.depthShift()));
    }

    public boolean isKept(Vec3 unit) {
        for (HalfSpace plane : planes) if (plane.at(unit) < 0) return false;
        return !Double.isNaN(unit.x());
    }

    public boolean isShown(Vec3 unit) {
        Vec3 guard = projection.guard();
        HalfSpace near = projection.nearPlane();
        return Math.abs(unit.x()) <= guard.x()
                && Math.abs(unit.y()) <= guard.y()
                && Math.abs(unit.z()) <= guard.z()
                && (near == null || near.at(unit) >= 0)
                && isKept(unit);
    }

    /**
     * Returns how far one gets from one point toward another before leaving what is shown: 1 for all the way, below 0
     * for never in.
     */
    public double reach(Vec3 from, Vec3 to) {
        if (isShown(to)) return 1;
        double reach = 1;
        for (HalfSpace bound : bounds) {
            if (bound.at(to) < 0)
                reach = Math.min(reach, bound.at(from) < 0 ? -1 : bound.at(from) / (bound.at(from) - bound.at(to)));
        }
        return reach;
    }

    /** Returns the angle on the screen of a direction at a point, both in data units. */
    public double heading(Vec3 point, Vec3 direction) {
        Vec3 here = unit(point);
        Vec3 stride = unit(point.plus(direction.times(scale.isCurved() ? 1e-4 : 1)))
                .minus(here)
                .normalized();
        return stride.length() > 0
                ? pixel(here).xy().angleTo(pixel(here.plus(stride.times(1e-5))).xy())
                : 0;
    }

    /** Returns the matrix that takes the plot's directions to world space. */
    public Matrix3d dataToWorld() {
        Vec3 scales = projection.worldPerData();
        return new Matrix3d().scaling(scales.x(), scales.y(), scales.z()).mul(model.get3x3(new Matrix3d()));
    }

    /** Returns the pixels that one of an arrow's sizes takes. */
    public double arrowPixels(Units units, Vec3 size) {
        Vec2 perUnit = projection.pixelsPer(units);
        if (units != Units.DATA) return Math.hypot(size.x() * perUnit.x(), size.y() * perUnit.y());
        Vector3d inWorld = dataToWorld().transform(new Vector3d(size.x(), size.y(), size.z()));
        return inWorld.length() * projection.pixelsPerWorld();
    }

    private static double bounded(double value) {
        return value > FARTHEST ? FARTHEST : value < -FARTHEST ? -FARTHEST : value;
    }

    private static double fraction(Units units, double value, double pixels) {
        return units == Units.PIXEL ? value / pixels : units == Units.CLIP ? (value + 1) / 2 : value;
    }

    private Projection onScreen(Rect box) {
        ToDoubleBiFunction<Units, Double> half =
                (units, pixels) -> units == Units.PIXEL ? pixels / 2 : units == Units.CLIP ? 1 : 0.5;
        var radius = new Vec2(
                half.applyAsDouble(renderSettings.xUnits(), box.width()),
                half.applyAsDouble(renderSettings.yUnits(), box.height()));
        var middle = new Vec2(
                renderSettings.xUnits() == Units.CLIP ? 0 : radius.x(),
                renderSettings.yUnits() == Units.CLIP ? 0 : radius.y());
        return Projection.flat(Transform.IDENTITY, middle, radius, box, 0);
    }

    /** Takes the one direction that is not in data units to them. */
    private Transform fromFractions(AxisPicture axis) {
        if (renderSettings.xUnits() == renderSettings.yUnits()) return Transform.IDENTITY;
        int d = renderSettings.xUnits() == Units.DATA ? 1 : 0;
        Units units = d == 0 ? renderSettings.xUnits() : renderSettings.yUnits();
        double pixels =
                d == 0 ? projection.scissor().width() : projection.scissor().height();
        double center = projection.center().get(d);
        double radius = projection.radius().get(d);
        AxisPicture.Direction direction =
                renderSettings.scaled() && !axis.directions().isEmpty()
                        ? axis.directions().get(d)
                        : new AxisPicture.Direction(new LinearScale(), new Interval(center - radius, center + radius));
        ScaleRule rule = direction.scale();
        Interval ends = direction.ends();
        double start = ends.low() + ends.span() * fraction(units, 0, pixels);
        double step = ends.span() * (fraction(units, 1, pixels) - fraction(units, 0, pixels));
        return new Transform(
                at -> at.with(d, Scales.inverse(rule, start + step * at.get(d))),
                at -> at.with(d, (Scales.forward(rule, at.get(d)) - start) / step),
                false,
                null);
    }

    private HalfSpace inUnitSpace(ClipPlane plane, Transform own) {
        Vec3 through = own.forward().apply(plane.point());
        Vec3 offset = Vec3.of(d -> projection.center().get(d) - (Double.isFinite(through.get(d)) ? through.get(d) : 0));
        return new HalfSpace(
                Vec3.of(d -> Double.isFinite(projection.radius().get(d))
                        ? plane.normal().get(d) * projection.radius().get(d)
                        : 0),
                plane.normal().dot(offset));
    }
}
