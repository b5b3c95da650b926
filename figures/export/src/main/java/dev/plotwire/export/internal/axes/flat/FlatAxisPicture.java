package dev.plotwire.export.internal.axes.flat;

import static dev.plotwire.export.internal.axes.Decoration.all;
import static dev.plotwire.export.internal.axes.Decoration.strokes;

import dev.plotwire.export.internal.axes.AxisPicture;
import dev.plotwire.export.internal.axes.Decoration;
import dev.plotwire.export.internal.axes.Labels;
import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.export.internal.axes.RulerDecoration;
import dev.plotwire.export.internal.axes.RulerState;
import dev.plotwire.export.internal.axes.Transform;
import dev.plotwire.internal.algorithms.limits.ScaledLimits;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.BlockNode.BoxEdge;
import dev.plotwire.protocol.scene.BlockNode.Fill;
import dev.plotwire.protocol.scene.BlockNode.FlatAxisNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.ScaleRule.LinearScale;
import dev.plotwire.protocol.scene.ScaleRule.SqrtScale;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.internal.Scales;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Computes the projection, grid and rulers of a flat axis. Twin: {@code FlatAxisPicture.ts}. */
public final class FlatAxisPicture {
    private FlatAxisPicture() {}

    public static AxisPicture of(FlatAxisNode node, Viewport viewport, Rect figure) {
        Rect box = node.box();
        List<Interval> limits = List.of(viewport.limitsOf(node.x()), viewport.limitsOf(node.y()));
        if (node.limitAspect() != null)
            limits = ScaledLimits.withAspect(
                    node.limitAspect(),
                    new Dimensions(box.width(), box.height()),
                    node.x().scale(),
                    limits.get(0),
                    node.y().scale(),
                    limits.get(1));
        RulerState across = RulerState.of(node.x(), limits.get(0));
        RulerState up = RulerState.of(node.y(), limits.get(1));
        RulerDecoration x = RulerDecoration.of(across, RulerDecoration.Edge.of(box, node.xEdge()));
        RulerDecoration y = RulerDecoration.of(up, RulerDecoration.Edge.of(box, node.yEdge()));
        Stream<List<Vec2>> spines = node.spines().stream().map(side -> List.of(on(box, side, 0), on(box, side, 1)));
        double onTop = node.xEdge() != BoxEdge.TOP
                ? 0
                : Labels.reach(
                        all(List.of(x.labels(), x.caption())),
                        new Vec2(0, box.top()),
                        Math.PI / 2,
                        RulerState.outerLength(node.x().marks()));
        var decoration = new Decoration(
                List.of(new Fill(box.corners(), node.body().background())),
                all(List.of(
                        grid(box, across, x, BoxEdge.BOTTOM, BoxEdge.TOP),
                        grid(box, up, y, BoxEdge.LEFT, BoxEdge.RIGHT))),
                all(List.of(strokes(node.body().spine(), spines, true), x.marks(), y.marks())),
                all(List.of(
                        Labels.uncut(x.labels(), figure),
                        y.labels(),
                        x.caption(),
                        y.caption(),
                        Labels.heading(node.body().heading(), box, box.top() + onTop))),
                null,
                null);
        var middle = new Vec2(across.scaled().middle(), up.scaled().middle());
        var radius = new Vec2(across.signedRadius(), up.signedRadius());
        Projection flat = Projection.flat(scales(node.x().scale(), node.y().scale()), middle, radius, box, 0);
        return new AxisPicture(flat, decoration, List.of(direction(across), direction(up)), null);
    }

    private static AxisPicture.Direction direction(RulerState state) {
        double middle = state.scaled().middle();
        return new AxisPicture.Direction(
                state.ruler().scale(), new Interval(middle - state.signedRadius(), middle + state.signedRadius()));
    }

    private static Transform scales(ScaleRule x, ScaleRule y) {
        if (x instanceof LinearScale && y instanceof LinearScale) return Transform.IDENTITY;
        return new Transform(
                at -> new Vec3(shown(x, at.x()), shown(y, at.y()), at.z()),
                at -> new Vec3(Scales.inverse(x, at.x()), Scales.inverse(y, at.y()), at.z()),
                true,
                null);
    }

    private static double shown(ScaleRule scale, double value) {
        return scale instanceof SqrtScale && value < 0 ? Double.NaN : Scales.forward(scale, value);
    }

    private static List<Decoration.Strokes> grid(
            Rect box, RulerState state, RulerDecoration ruler, BoxEdge from, BoxEdge to) {
        Function<Double, List<Vec2>> line = at -> List.of(on(box, from, at), on(box, to, at));
        return all(List.of(
                strokes(state.minorGrid(), ruler.minor().stream().map(line), true),
                strokes(state.ruler().grid(), ruler.major().stream().map(line), true)));
    }

    private static Vec2 on(Rect box, BoxEdge side, double fraction) {
        return RulerDecoration.Edge.of(box, side).at().apply(fraction);
    }
}
