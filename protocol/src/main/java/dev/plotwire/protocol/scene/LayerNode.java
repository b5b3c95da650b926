package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A primitive in an axis. */
public record LayerNode(
        Primitive primitive,
        RenderSettings renderSettings,
        About about,
        @Nullable HoverGroups hoverGroups) {
    /** A number per element. Within a scope, elements of other layers grow with the one that has their number. */
    public record HoverGroups(String scope, ChunkedArray groups) {}
    /**
     * The plot that a layer is part of, as the user added it to the axis.
     *
     * @param plot its id
     * @param isDirect whether the layer's elements are that plot's, with the same indices
     * @param events what it, or any part between it and the layer, listens for
     */
    public record About(
            String plot, String type, String label, boolean isDirect, boolean inspectable, List<EventKind> events) {
        public About with(List<EventKind> otherEvents) {
            return new About(plot, type, label, isDirect, inspectable, otherEvents);
        }
    }
}
