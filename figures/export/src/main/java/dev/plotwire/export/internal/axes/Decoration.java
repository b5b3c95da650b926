package dev.plotwire.export.internal.axes;

import dev.plotwire.protocol.scene.BlockNode.EdgeRuler;
import dev.plotwire.protocol.scene.BlockNode.Fill;
import dev.plotwire.protocol.scene.BlockNode.PanelNode;
import dev.plotwire.protocol.scene.BlockNode.PlacedText;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.Vec2;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a block draws besides its plots, as plain shapes in the figure's pixels. Twin: {@code Decoration.ts}.
 *
 * @param clip what the fills are cut to
 * @param scissor what fills and strokes are cut to
 */
public record Decoration(
        List<Fill> fills,
        List<Strokes> behind,
        List<Strokes> inFront,
        List<PlacedText> texts,
        @Nullable ClipShape clip,
        @Nullable Rect scissor) {
    static final Decoration NONE = new Decoration(List.of(), List.of(), List.of(), List.of(), null, null);

    /** Some paths. Crisp ones are level or upright, and are snapped to the picture's pixels. */
    public record Strokes(List<List<Vec2>> paths, Stroke stroke, boolean crisp) {}

    /** Returns the shapes of a label, a box, a legend or a colorbar. Only its ruler still has to be placed. */
    public static Decoration of(PanelNode node, Dimensions figure) {
        List<Strokes> lines = new ArrayList<>();
        node.outlines().forEach(outline -> lines.addAll(strokes(outline.stroke(), Stream.of(outline.path()), true)));
        List<PlacedText> texts = new ArrayList<>(node.texts());
        EdgeRuler along = node.ruler();
        if (along != null) {
            RulerDecoration ruler = RulerDecoration.of(
                    RulerState.of(along.ruler(), along.ruler().limits()),
                    RulerDecoration.Edge.of(along.along(), along.edge()));
            lines.addAll(ruler.marks());
            texts.addAll(all(List.of(Labels.uncut(ruler.labels(), Rect.of(figure)), ruler.caption())));
        }
        return new Decoration(node.fills(), List.of(), lines, texts, null, null);
    }

    /** Returns the room that a block takes with its texts. */
    public Rect around(Rect box) {
        return texts.stream().map(Labels::boxOf).reduce(box, Rect::union);
    }

    /** Returns nothing for a stroke that is absent or has no width. */
    public static List<Strokes> strokes(@Nullable Stroke stroke, Stream<List<Vec2>> paths, boolean crisp) {
        List<List<Vec2>> drawn = stroke != null && stroke.width() > 0 ? paths.toList() : List.of();
        return stroke == null || drawn.isEmpty() ? List.of() : List.of(new Strokes(drawn, stroke, crisp));
    }

    public static <T> List<T> all(List<List<T>> lists) {
        return lists.stream().flatMap(List::stream).toList();
    }
}
