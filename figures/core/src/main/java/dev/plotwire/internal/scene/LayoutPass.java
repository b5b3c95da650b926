package dev.plotwire.internal.scene;

import dev.plotwire.internal.scene.blocks.BlockModel;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.layout.internal.SizeRequest;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** One pass of one viewer's layout. Its maps go by the blocks' ids. */
final class LayoutPass {
    /** What a block asked for, and what it got. It draws in a part of its box. */
    private record Place(SizeRequest request, Rect offered, Rect box, Rect part) {}

    final Map<String, Rect> drawn = new HashMap<>();

    private final Viewport viewport;
    /** After the first pass, those that {@link #fit} gave stand in for the figure's own. */
    private final Map<String, BlockModel> models;

    private final Map<String, Rect> drawnBefore;
    private final Map<String, Place> places = new HashMap<>();

    LayoutPass(Viewport viewport, Map<String, BlockModel> models, Map<String, Rect> drawnBefore) {
        this.viewport = viewport;
        this.models = models;
        this.drawnBefore = drawnBefore;
    }

    BlockModel modelOf(String id) {
        return Objects.requireNonNull(models.get(id));
    }

    SizeRequest requestOf(String id) {
        return modelOf(id).needs(viewport, drawnBefore.get(id));
    }

    void place(String id, Rect offered, Rect box, SizeRequest request) {
        Rect part = onPixels(modelOf(id).drawnPart(onPixels(box), viewport));
        places.put(id, new Place(request, offered, onPixels(box), part));
        drawn.put(id, part);
    }

    Rect boxOf(String id) {
        return placeOf(id).box;
    }

    Rect drawnOf(String id) {
        return Objects.requireNonNull(drawn.get(id));
    }

    /** Returns whether this pass would have given the same boxes with another model of a block. */
    boolean holdsFor(String id, BlockModel other) {
        Place place = placeOf(id);
        return other.needs(viewport, drawnBefore.get(id)).equals(place.request)
                && onPixels(other.drawnPart(place.box, viewport)).equals(place.part);
    }

    /** Returns other models for those of some blocks that do not suit their room. Linked axes must come together. */
    Map<String, BlockModel> fit(Map<String, BlockModel> some, Dimensions figure, boolean hasAxes) {
        Map<String, Interval> widened = new HashMap<>();
        some.forEach((id, model) -> model.widenLimits(drawnOf(id), widened));
        Map<String, BlockModel> others = new HashMap<>();
        some.forEach((id, model) -> {
            Place own = placeOf(id);
            Sides around = own.request.protrusions();
            var outer = new Dimensions(
                    own.box.width() + around.left() + around.right(),
                    own.box.height() + around.bottom() + around.top());
            model.fittedTo(new BlockModel.Room(own.offered, drawnOf(id), outer, figure, hasAxes, widened, viewport))
                    .ifPresent(other -> others.put(id, other));
        });
        return others;
    }

    private Place placeOf(String id) {
        return Objects.requireNonNull(places.get(id));
    }

    private static Rect onPixels(Rect box) {
        double left = Math.floor(box.left() + 0.5);
        double bottom = Math.floor(box.bottom() + 0.5);
        return new Rect(
                left,
                Math.max(left + 1, Math.floor(box.right() + 0.5)),
                bottom,
                Math.max(bottom + 1, Math.floor(box.top() + 0.5)));
    }
}
