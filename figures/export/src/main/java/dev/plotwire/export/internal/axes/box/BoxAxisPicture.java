package dev.plotwire.export.internal.axes.box;

import static dev.plotwire.export.internal.axes.Decoration.all;
import static dev.plotwire.export.internal.axes.Decoration.strokes;

import dev.plotwire.export.internal.axes.AxisPicture;
import dev.plotwire.export.internal.axes.Decoration;
import dev.plotwire.export.internal.axes.Labels;
import dev.plotwire.export.internal.axes.Projection;
import dev.plotwire.export.internal.axes.RulerDecoration;
import dev.plotwire.export.internal.axes.RulerState;
import dev.plotwire.export.internal.axes.Transform;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.BlockNode.BoxAxisNode;
import dev.plotwire.protocol.scene.BlockNode.BoxFit;
import dev.plotwire.protocol.scene.BlockNode.BoxLens;
import dev.plotwire.protocol.scene.BlockNode.Fill;
import dev.plotwire.protocol.scene.BlockNode.PlacedText;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.text.internal.TextMetrics;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/**
 * Computes the camera, panels, grid and rulers of a 3D box. They change sides as it turns, so that they never hide the
 * data. Twin: {@code BoxAxisPicture.ts}.
 */
public final class BoxAxisPicture {
    private static final double MOST_ELEVATION = Math.PI / 2 - 0.001;
    /** An edge seen nearly end-on has no room for a ruler. */
    private static final double LEAST_EDGE = 16;

    private final BoxAxisNode node;
    private final List<RulerState> directions;
    private final BoxLens lens;
    private final Projection projection;
    private final Matrix4d matrix;
    private final double headingAt;

    public BoxAxisPicture(BoxAxisNode node, Viewport viewport, List<Double> own) {
        this.node = node;
        directions = Stream.of(node.x(), node.y(), node.z())
                .map(ruler -> RulerState.of(ruler, viewport.limitsOf(ruler)))
                .toList();
        BoxLens given = node.lens();
        lens = new BoxLens(
                own.size() < 2 ? given.azimuth() : own.get(0),
                Math.max(-MOST_ELEVATION, Math.min(MOST_ELEVATION, own.size() < 2 ? given.elevation() : own.get(1))),
                given.perspectiveness(),
                given.fit());
        Vec3 sides = Objects.requireNonNullElse(
                node.aspect(), Vec3.of(d -> directions.get(d).limits().span()));
        Vec3 half = sides.times(1 / Math.max(sides.x(), Math.max(sides.y(), sides.z())));
        Rect box = node.box();
        boolean isFromAbove = lens.elevation() >= 0;
        var room = new Rect(
                box.left() + reach(Dimensions::width),
                box.right() - reach(Dimensions::width),
                box.bottom() + (isFromAbove ? reach(Dimensions::height) : 8),
                box.top() - (isFromAbove ? 8 : reach(Dimensions::height)));
        boolean isFramed = own.size() == 5;
        double zoom = isFramed ? Math.max(0.1, Math.min(1000, own.get(2))) : 1;
        Vec3 framing = isFramed ? new Vec3(own.get(3), own.get(4), zoom) : new Vec3(0, 0, zoom);
        BoxCamera camera = BoxCamera.of(lens, half, room, framing);
        projection = new Projection(
                Transform.IDENTITY,
                Vec3.of(d -> directions.get(d).limits().middle()),
                Vec3.of(d -> directions.get(d).signedRadius()),
                half,
                camera.view(),
                camera.lens(),
                true,
                Vec3.of(d -> 1.0001),
                null,
                box);
        matrix = projection.unitToPixel();
        headingAt = isFramed
                ? box.top()
                : Math.min(box.top(), room.center().y() + camera.scale().y() * half.length() + box.top() - room.top());
    }

    public AxisPicture picture() {
        // The corner in which the three far panels meet.
        var far = new Vec3(
                Math.cos(lens.azimuth()) > 0 ? -1 : 1,
                Math.sin(lens.azimuth()) > 0 ? -1 : 1,
                lens.elevation() >= 0 ? -1 : 1);
        double halfTurn = (lens.azimuth() % Math.PI + Math.PI) % Math.PI;
        List<Integer> ticksAlong = List.of(1, 0, halfTurn > Math.PI / 4 && halfTurn < 3 * Math.PI / 4 ? 0 : 1);
        List<List<Vec2>> panels = new ArrayList<>();
        List<List<Vec2>> front = new ArrayList<>();
        List<RulerDecoration> rulers = new ArrayList<>();
        List<Decoration.Strokes> behind = new ArrayList<>();
        for (int d : List.of(0, 1, 2)) {
            RulerState state = directions.get(d);
            panels.add(pixels(far, flipped(far, d + 1), flipped(flipped(far, d + 1), d + 2), flipped(far, d + 2)));
            if (node.frontSpines()) front.add(pixels(far.times(-1), flipped(far.times(-1), d)));
            edgeThrough(flipped(far, d == 0 ? 1 : 0), d, ticksAlong.get(d))
                    .ifPresent(edge -> rulers.add(RulerDecoration.of(state, edge)));
            behind.addAll(strokes(
                    state.ruler().grid(),
                    state.ticks().stream()
                            .map(tick -> 2 * state.fraction(tick.value()) - 1)
                            .filter(unit -> Math.abs(unit) < 1 - 1e-9)
                            .map(unit -> far.with(d, unit))
                            .map(corner -> pixels(flipped(corner, d + 1), corner, flipped(corner, d + 2))),
                    false));
        }
        behind.addAll(strokes(node.body().spine(), panels.stream(), false));
        rulers.forEach(ruler -> behind.addAll(ruler.marks()));
        List<PlacedText> texts = new ArrayList<>(
                Labels.apart(rulers.stream().map(RulerDecoration::labels).toList()));
        rulers.forEach(ruler -> texts.addAll(ruler.caption()));
        boolean isFree = lens.fit() == BoxFit.FREE;
        Rect scissor = isFree ? node.box() : null;
        List<PlacedText> shown = isFree ? Labels.uncut(texts, node.box()) : texts;
        List<PlacedText> heading = Labels.heading(node.body().heading(), node.box(), headingAt);
        List<Fill> fills = panels.stream()
                .map(corners -> new Fill(corners, node.body().background()))
                .toList();
        var inFront = strokes(node.body().spine(), front.stream(), false);
        return new AxisPicture(
                projection, new Decoration(fills, behind, inFront, all(List.of(shown, heading)), null, scissor));
    }

    private Optional<RulerDecoration.Edge> edgeThrough(Vec3 corner, int along, int ticksAlong) {
        DoubleFunction<Vec2> at = fraction -> pixel(corner.with(along, 2 * fraction - 1));
        if (at.apply(0).distanceTo(at.apply(1)) < LEAST_EDGE) return Optional.empty();
        double normal = at.apply(0).angleTo(at.apply(1)) + Math.PI / 2;
        double outward = Math.cos(normal - pixel(Vec3.ZERO).angleTo(at.apply(0).halfwayTo(at.apply(1)))) >= 0
                ? normal
                : normal + Math.PI;
        double tickAngle =
                at.apply(0.5).angleTo(pixel(corner.with(along, 0).with(ticksAlong, 1.01 * corner.get(ticksAlong))));
        // A mark that would run along the edge, or into the box, stands straight out instead.
        return Optional.of(new RulerDecoration.Edge(
                at, Math.cos(tickAngle - outward) > 0.3 ? tickAngle : outward, outward, false));
    }

    private double reach(ToDoubleFunction<Dimensions> along) {
        return directions.stream()
                .mapToDouble(state ->
                        state.room(along, 1) + TextMetrics.room(state.ruler().label()))
                .max()
                .orElseThrow();
    }

    private Vec2 pixel(Vec3 unit) {
        return Projection.project(matrix, unit).xy();
    }

    private List<Vec2> pixels(Vec3... units) {
        return Stream.of(units).map(this::pixel).toList();
    }

    private static Vec3 flipped(Vec3 point, int d) {
        return point.with(d % 3, -point.get(d % 3));
    }
}
