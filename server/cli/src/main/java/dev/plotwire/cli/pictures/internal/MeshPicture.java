package dev.plotwire.cli.pictures.internal;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.blocks.Aspect3;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.ViewMode;
import dev.plotwire.cli.inputs.internal.MeshMeasures;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.Wrap;
import dev.plotwire.data.meshes.Model;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.transforms.Rotation;
import dev.plotwire.transforms.Transformation;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Shows a mesh file upright in a lit 3D axis. */
final class MeshPicture {
    private static final Color PLAIN = Color.of("#9ec3e6");
    /** Takes y to z, and so z to x and x to y. No axis is mirrored. */
    private static final Rotation Y_UPWARDS = Rotation.about(new Point(1, 1, 1), 2 * Math.PI / 3);

    private MeshPicture() {}

    static Axis3 of(Model model, String extension, PlotFlags flags, @Nullable Pixels texture) {
        List<Plot<?>> plots = model.plots();
        Axis3 axis = new Axis3().aspect.set(Aspect3.DATA).viewMode.set(ViewMode.FREE);
        var measures = new MeshMeasures(plots.stream()
                .map(plot -> plot instanceof Mesh mesh ? mesh.data.get() : model.mesh())
                .toList());
        boolean hasYUp = flags.up == null ? standsOnY(measures, extension) : flags.up == PlotFlags.Up.Y;
        if (hasYUp) axis.xLabel.set("z").yLabel.set("x").zLabel.set("y").azimuth.set(0.2 * Math.PI);
        closeInOnFlatShape(axis, measures.ranges(), hasYUp);
        for (Plot<?> plot : plots) {
            if (plot instanceof Mesh mesh) {
                if (mesh.data.get().color().isEmpty()) mesh.color.set(PLAIN);
                if (texture != null && mesh.data.get().uv().isEmpty())
                    throw new IllegalArgumentException("The mesh has no texture coordinates for --texture.");
                if (texture != null) mesh.color.set(Sampler.of(texture).withWrap(Wrap.REPEAT));
                paint(mesh, mesh.color, mesh.data.get().vertices(), measures, flags);
            } else if (plot instanceof Scatter cloud) {
                if (texture != null) throw new IllegalArgumentException("A point cloud takes no --texture.");
                paint(cloud, cloud.color, cloud.points.get(), measures, flags);
            }
            if (hasYUp) plot.transformation.set(Transformation.NONE.withRotation(Y_UPWARDS));
            axis.add(plot);
        }
        return axis;
    }

    /** An axis would give a constant coordinate as much room as its value, and a flat shape none. */
    private static void closeInOnFlatShape(Axis3 axis, List<DoubleSummaryStatistics> ranges, boolean hasYUp) {
        double room = 0.05
                * ranges.stream()
                        .mapToDouble(range -> range.getMax() - range.getMin())
                        .max()
                        .orElse(0);
        for (int side = 0; side < 3; side++) {
            double at = ranges.get(side).getMin();
            if (at == ranges.get(side).getMax() && at - room < at)
                List.of(axis.xLimits, axis.yLimits, axis.zLimits)
                        .get((side + (hasYUp ? 1 : 0)) % 3)
                        .set(at - room, at + room);
        }
    }

    private static void paint(
            ColorMappedPlot<?> plot, ColorAttr<?> color, Points points, MeshMeasures measures, PlotFlags flags) {
        if (flags.color == null) return;
        int side = List.of("x", "y", "z").indexOf(flags.color.toLowerCase(Locale.ROOT));
        if (side < 0) {
            color.set(flags.color);
            return;
        }
        color.set(List.of(points.x(), points.y(), points.z()).get(side));
        DoubleSummaryStatistics range = measures.ranges().get(side);
        if (range.getMin() < range.getMax()) plot.colorRange.set(range.getMin(), range.getMax());
    }

    /** Only glTF says which way is up. Elsewhere a flat base shows it, or else the format's habit. */
    private static boolean standsOnY(MeshMeasures measures, String extension) {
        if (extension.startsWith("gl")) return true;
        if (extension.equals("stl")) return false;
        List<DoubleSummaryStatistics> ranges = measures.ranges();
        double onY = base(measures, ranges.get(1), Point::y);
        double onZ = base(measures, ranges.get(2), Point::z);
        boolean isClear =
                Math.max(onY, onZ) > Math.max(3 * Math.min(onY, onZ), 0.02 * measures.area((corner, normal) -> true));
        if (isClear) return onY > onZ;
        return restsOnZero(ranges.get(1)) != restsOnZero(ranges.get(2))
                ? restsOnZero(ranges.get(1))
                : extension.equals("obj");
    }

    private static boolean restsOnZero(DoubleSummaryStatistics range) {
        return Math.abs(range.getMin()) < 0.02 * range.getMax();
    }

    private static double base(MeshMeasures measures, DoubleSummaryStatistics range, ToDoubleFunction<Point> height) {
        double level = range.getMin() + 0.04 * (range.getMax() - range.getMin());
        return measures.area((corner, normal) ->
                height.applyAsDouble(corner) <= level && Math.abs(height.applyAsDouble(normal)) > 0.9);
    }
}
