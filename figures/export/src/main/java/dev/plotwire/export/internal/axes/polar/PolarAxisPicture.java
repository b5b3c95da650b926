package dev.plotwire.export.internal.axes.polar;

import static dev.plotwire.export.internal.axes.Decoration.all;
import static dev.plotwire.export.internal.axes.Decoration.strokes;

import dev.plotwire.export.internal.axes.AxisPicture;
import dev.plotwire.export.internal.axes.Decoration;
import dev.plotwire.export.internal.axes.Labels;
import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.export.internal.axes.RulerState;
import dev.plotwire.export.internal.axes.Transform;
import dev.plotwire.internal.scene.axes.polar.PolarGeometry;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.BlockNode.Fill;
import dev.plotwire.protocol.scene.BlockNode.PlacedText;
import dev.plotwire.protocol.scene.BlockNode.PolarAxisNode;
import dev.plotwire.protocol.scene.BlockNode.PolarMapping;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Ruler.TickLabels;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.text.internal.TextMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Computes the projection, grid and labels of a polar axis. Twin: {@code PolarAxisPicture.ts}. */
public final class PolarAxisPicture {
    /** The pixels between the points of a grid circle, which is how exactly it stops at a label. */
    private static final double RING_STEP = 3;

    private final PolarAxisNode node;
    private final PolarMapping mapping;
    private final RulerState theta;
    private final RulerState r;
    private final double border;
    private final Sector sector;
    private final PolarGeometry.LabelPose pose;

    public PolarAxisPicture(PolarAxisNode node, Viewport viewport, List<Double> camera) {
        this.node = node;
        PolarMapping given = node.mapping();
        theta = RulerState.of(node.theta(), viewport.limitsOf(node.theta()));
        r = RulerState.of(node.r(), viewport.limitsOf(node.r()));
        boolean holdsOrigin = camera.size() > 1 && camera.get(1) < r.limits().high();
        mapping = new PolarMapping(
                holdsOrigin ? camera.get(1) : given.radiusAtOrigin(),
                camera.isEmpty() ? given.theta0() : camera.get(0),
                given.direction(),
                given.clipR(),
                given.thetaAsX());
        border = border(Dimensions::height);
        double side = border(Dimensions::width);
        Rect box = node.box();
        sector = Sector.fit(
                mapping,
                theta.limits(),
                r.limits(),
                new Rect(box.left() + side, box.right() - side, box.bottom() + border, box.top() - border));
        pose = PolarGeometry.rLabelPose(mapping, theta.limits(), node.rLabels());
    }

    public AxisPicture picture(Rect figure) {
        double radius = r.limits().high() - mapping.radiusAtOrigin();
        Projection flat = Projection.flat(
                transform(),
                Vec2.ORIGIN,
                new Vec2(radius, radius),
                Rect.around(List.of(sector.center())).grown(sector.outer()),
                mapping.direction() * mapping.theta0());
        List<AxisPicture.Direction> directions = (mapping.thetaAsX() ? Stream.of(theta, r) : Stream.of(r, theta))
                .map(state -> new AxisPicture.Direction(state.ruler().scale(), state.limits()))
                .toList();
        return new AxisPicture(flat.cutTo(node.box()), decoration(figure), directions, node.clip() ? sector : null);
    }

    /** Leaves out theta0, which only turns the picture. */
    private Transform transform() {
        var unturned =
                new PolarMapping(mapping.radiusAtOrigin(), 0, mapping.direction(), mapping.clipR(), mapping.thetaAsX());
        BiFunction<Vec2, Vec3, Vec3> lifted = (flat, at) -> new Vec3(flat.x(), flat.y(), at.z());
        int angular = mapping.thetaAsX() ? 0 : 1;
        return new Transform(
                at -> lifted.apply(PolarGeometry.toPlane(unturned, at.xy()), at),
                at -> lifted.apply(PolarGeometry.fromPlane(unturned, at.xy()), at),
                true,
                (d, value, least) -> d == angular ? least + PolarGeometry.modulo(value - least, Sector.TURN) : value);
    }

    private Decoration decoration(Rect figure) {
        double rim = sector.outer() + RulerState.outerLength(node.theta().marks());
        TickLabels thetaStyle = node.theta().tickLabels();
        TickLabels rStyle = node.r().tickLabels();
        Function<Tick, PlacedText> thetaLabel = thetaStyle == null
                ? null
                : tick -> new PlacedText(
                        tick.label(),
                        thetaStyle.style(),
                        onRay(tick.value(), rim + thetaStyle.pad()),
                        TextMetrics.anchorFacing(PolarGeometry.screenAngle(mapping, tick.value())),
                        0);
        Function<Tick, PlacedText> rLabel = rStyle == null ? null : tick -> rLabel(tick, rStyle);
        List<Tick> rays = Labels.thinned(
                theta.ticks().stream()
                        .filter(tick -> tick.value() - theta.ticks().get(0).value() <= Sector.TURN - 1e-6)
                        .toList(),
                thetaLabel);
        double innermost = Math.max(r.limits().low(), mapping.radiusAtOrigin());
        var shown = new RulerState(node.r(), new Interval(innermost, r.limits().high()), r.ticks());
        List<Tick> rings = Labels.thinned(
                r.ticks().stream().filter(tick -> tick.value() >= innermost).toList(), rLabel);
        List<PlacedText> labels = Labels.uncut(
                Labels.apart(List.of(
                        thetaLabel == null
                                ? List.of()
                                : rays.stream().map(thetaLabel).toList(),
                        rLabel == null ? List.of() : rings.stream().map(rLabel).toList())),
                figure);
        List<Rect> boxes = labels.stream().map(Labels::boxOf).toList();
        Function<Double, Stream<List<Vec2>>> ring = value -> avoiding(sector.arc(radiusOf(value), RING_STEP), boxes);
        Function<Double, List<Vec2>> ray = value -> List.of(onRay(value, sector.inner()), onRay(value, sector.outer()));
        double rMarkLength = RulerState.outerLength(node.r().marks());
        Stream<List<Vec2>> rMarks = rings.stream()
                .map(tick -> sector.center().moved(pose.ray(), radiusOf(tick.value())))
                .map(at -> List.of(at, at.moved(pose.aside(), rMarkLength)));
        Stream<List<Vec2>> thetaMarks =
                rays.stream().map(tick -> List.of(onRay(tick.value(), sector.outer()), onRay(tick.value(), rim)));
        // In a tall cell the heading comes down to the sector.
        double headingAt =
                Math.min(node.box().top(), Rect.around(all(sector.outlines())).top() + border);
        return new Decoration(
                List.of(new Fill(node.box().corners(), node.body().background())),
                all(List.of(
                        strokes(r.minorGrid(), shown.minorValues(rings).boxed().flatMap(ring), false),
                        strokes(
                                theta.minorGrid(),
                                theta.minorValues(rays).boxed().map(ray),
                                false),
                        strokes(node.r().grid(), rings.stream().map(Tick::value).flatMap(ring), false),
                        strokes(
                                node.theta().grid(),
                                rays.stream().map(Tick::value).map(ray),
                                false))),
                all(List.of(
                        strokes(node.body().spine(), sector.outlines().stream(), false),
                        strokes(strokeOf(node.theta()), thetaMarks, false),
                        strokes(strokeOf(node.r()), rMarks, false))),
                all(List.of(labels, Labels.heading(node.body().heading(), node.box(), headingAt))),
                sector,
                null);
    }

    private double border(ToDoubleFunction<Dimensions> along) {
        return Math.max(
                node.body().spine().width(),
                Math.max(theta.room(along, 2), theta.limits().span() > Sector.TURN - 1e-6 ? 0 : r.room(along, 2)));
    }

    private PlacedText rLabel(Tick tick, TickLabels style) {
        double gap = style.pad() + RulerState.outerLength(node.r().marks());
        DoubleFunction<PlacedText> placed = radius -> new PlacedText(
                tick.label(),
                style.style(),
                sector.center().moved(pose.ray(), radius).moved(pose.aside(), gap),
                pose.anchor(),
                pose.rotation());
        double radius = radiusOf(tick.value());
        if (sector.sweep() <= 1.9 * Math.PI) return placed.apply(radius);
        // On a whole circle, a label at the rim steps inside.
        double reach = Labels.reach(List.of(placed.apply(radius)), sector.center(), pose.ray(), 0);
        return placed.apply(radius - Math.max(0, reach + style.pad() - sector.outer()));
    }

    private double radiusOf(double value) {
        return PolarGeometry.radialFraction(mapping, r.limits(), value) * sector.outer();
    }

    private Vec2 onRay(double value, double radius) {
        return sector.center().moved(PolarGeometry.screenAngle(mapping, value), radius);
    }

    private static @Nullable Stroke strokeOf(Ruler ruler) {
        return ruler.marks() == null ? null : ruler.marks().stroke();
    }

    private static Stream<List<Vec2>> avoiding(List<Vec2> path, List<Rect> boxes) {
        List<List<Vec2>> pieces = new ArrayList<>(List.of(new ArrayList<>()));
        for (Vec2 point : path) {
            if (boxes.stream().anyMatch(box -> box.contains(point))) pieces.add(new ArrayList<>());
            else pieces.get(pieces.size() - 1).add(point);
        }
        return pieces.stream().filter(piece -> piece.size() > 1);
    }
}
