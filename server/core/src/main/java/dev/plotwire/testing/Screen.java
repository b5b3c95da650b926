package dev.plotwire.testing;

import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.export.internal.axes.AxisPicture;
import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.axes.kinds.AxisPictures;
import dev.plotwire.geometry.Point;
import dev.plotwire.internal.interaction.DisplayedData;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.layout.Block;
import dev.plotwire.plots.Plot;
import dev.plotwire.protocol.events.ClientMessage.Selection;
import dev.plotwire.protocol.events.ClientMessage.Spot;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.protocol.scene.ViewState;
import java.util.Base64;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;

/** Finds blocks and elements in the scene that a test viewer has, as a browser finds them in its picture. */
record Screen(Scene scene, DisplayedData data, ViewState view) {
    private static final double HIT_RADIUS = 4;

    static Vec3 vec(Point point) {
        return new Vec3(point.x(), point.y(), point.z());
    }

    String idOf(Block<?> block) {
        return data.model()
                .idOf(block)
                .filter(scene.blocks()::containsKey)
                .orElseThrow(() -> new IllegalArgumentException(block + " is not shown in this figure."));
    }

    BlockNode nodeOf(Block<?> block) {
        return Objects.requireNonNull(scene.blocks().get(idOf(block)));
    }

    BlockNode.AxisBody bodyOf(AxisBlock<?> axis) {
        return axisNode(idOf(axis)).body();
    }

    BlockNode.FlatAxisNode flatNodeOf(AxisBlock<?> axis) {
        if (nodeOf(axis) instanceof BlockNode.FlatAxisNode flat) return flat;
        throw new IllegalArgumentException("A test viewer pans and zooms only a flat Axis, and not " + axis + ".");
    }

    /** Returns the spot of one of a plot's elements. */
    Spot spotOf(Plot<?> plot, int index) {
        for (String id : scene.layers().keySet()) {
            Layer layer = data.layer(id).orElseThrow();
            int depth = layer.plots().indexOf(plot);
            Primitive primitive = layer.node().primitive();
            for (int i = 0; depth >= 0 && i < primitive.elementCount(); i++) {
                int[] elements = layer.elementsOf(i);
                if (elements.length <= depth || elements[depth] != index) continue;
                // A face or a cell may reach into the view from outside.
                boolean isPoint = primitive instanceof Primitive.PointPrimitive;
                if (isPoint
                        && !axisNode(layer.axis())
                                .box()
                                .contains(pixelsOf(layer).apply(i))) continue;
                Vec3 position = primitive.positionOf(i);
                return new Spot(layer.axis(), position, id, i, position);
            }
        }
        throw new IllegalArgumentException(plot + " shows no element " + index
                + ". It may be hidden, missing, outside the limits, or merged with others in a large plot.");
    }

    /** Returns the spot at a place, with the frontmost element there of a plot that listens. */
    Spot spotAt(AxisBlock<?> axis, Point place, EventKind kind) {
        String id = idOf(axis);
        Vec2 pointer = pixelOf(id, place);
        if (!axisNode(id).box().grown(0.5).contains(pointer))
            throw new IllegalArgumentException(place + " lies outside the limits of " + axis + ".");
        Spot found = new Spot(id, vec(place), "", -1, Vec3.ZERO);
        for (Layer layer : listening(id, kind)) {
            IntFunction<Vec2> pixels = pixelsOf(layer);
            Primitive primitive = layer.node().primitive();
            double least = HIT_RADIUS;
            for (int i = 0; i < primitive.elementCount(); i++) {
                Vec2 pixel = pixels.apply(i);
                double distance = Math.hypot(pixel.x() - pointer.x(), pixel.y() - pointer.y());
                if (!(distance <= least)) continue;
                least = distance;
                found = new Spot(id, vec(place), layer.id(), i, primitive.positionOf(i));
            }
        }
        return found;
    }

    List<Selection> elementsBetween(AxisBlock<?> axis, Point from, Point to) {
        String id = idOf(axis);
        Rect box = Rect.around(List.of(pixelOf(id, from), pixelOf(id, to)));
        return listening(id, EventKind.SELECT).stream()
                .map(layer -> {
                    var bits = new BitSet();
                    IntFunction<Vec2> pixels = pixelsOf(layer);
                    for (int i = 0; i < layer.node().primitive().elementCount(); i++) {
                        Vec2 pixel = pixels.apply(i);
                        bits.set(i, box.contains(pixel) && axisNode(id).box().contains(pixel));
                    }
                    return new Selection(layer.id(), Base64.getEncoder().encodeToString(bits.toByteArray()));
                })
                .toList();
    }

    /** From back to front. */
    private List<Layer> listening(String axis, EventKind kind) {
        return axisNode(axis).body().plots().stream()
                .map(id -> data.layer(id).orElseThrow())
                .filter(layer -> layer.node().about().events().contains(kind))
                .toList();
    }

    private Vec2 pixelOf(String axis, Point place) {
        var projection = PlotProjection.ofData(pictureOf(axis), scene.size());
        return projection.pixel(projection.unit(vec(place))).xy();
    }

    private IntFunction<Vec2> pixelsOf(Layer layer) {
        var projection =
                new PlotProjection(pictureOf(layer.axis()), layer.node().renderSettings(), scene.size());
        return i -> projection
                .pixel(projection.unit(layer.node().primitive().positionOf(i)))
                .xy();
    }

    private AxisPicture pictureOf(String axis) {
        var viewport = Viewport.of(scene.window(), 1, view);
        return axisNode(axis).acceptAxis(new AxisPictures(scene.size(), viewport, List.of()));
    }

    private BlockNode.AxisNode axisNode(String id) {
        if (scene.blocks().get(id) instanceof BlockNode.AxisNode node) return node;
        throw new IllegalArgumentException("The axis is not shown in this figure.");
    }
}
