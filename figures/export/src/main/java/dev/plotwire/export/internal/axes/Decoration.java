package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.BlockNode.Fill;
import dev.plotwire.protocol.scene.BlockNode.PanelNode;
import dev.plotwire.protocol.scene.BlockNode.PlacedText;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.Vec2;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a block draws besides its plots, as plain shapes in the figure's pixels.
 *
 * @param sector what the fills are cut to
 * @param scissor what fills and strokes are cut to
 */
public record Decoration(
        List<Fill> fills,
        List<Strokes> behind,
        List<Strokes> inFront,
        List<PlacedText> texts,
        @Nullable Sector sector,
        @Nullable Rect scissor) {
    static final Decoration NONE = new Decoration(List.of(), List.of(), List.of(), List.of(), null, null);

    /** Some paths. Crisp ones are level or upright, and are snapped to the picture's pixels. */
    public record Strokes(List<List<Vec2>> paths, Stroke stroke, boolean crisp) {}

    public static Decoration of(PanelNode panel, Dimensions figure) {
        return FlatDecoration.panel(panel, Rect.of(figure));
    }

    /** Returns the room that a block takes with its texts. */
    public Rect around(Rect box) {
        return texts.stream().map(Labels::boxOf).reduce(box, Rect::union);
    }

    static List<Strokes> strokes(@Nullable Stroke stroke, Stream<List<Vec2>> paths, boolean crisp) {
        return stroke != null && stroke.width() > 0 ? List.of(new Strokes(paths.toList(), stroke, crisp)) : List.of();
    }

    static <T> List<T> all(List<List<T>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }
}
