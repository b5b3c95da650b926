package dev.plotwire.export.internal.marks;

import dev.plotwire.export.internal.axes.ClipShape;
import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.protocol.scene.Lighting;
import dev.plotwire.protocol.scene.Rect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The marks of a figure, or of a part of it, in drawing order. The raster and vector painters both draw from it.
 *
 * @param area the part of the figure that the picture shows
 * @param groups back to front
 */
public record DisplayList(Rect area, ElementColor background, String title, List<Group> groups) {
    /** Marks with their clip region. Those of a plot also have its projection and its id. */
    public record Layer(
            Marks marks,
            Rect scissor,
            @Nullable ClipShape clip,
            @Nullable PlotProjection projected,
            String plot) {
        public boolean isSurface() {
            return marks instanceof WorldTriangles;
        }
    }

    /** Layers that cover each other in their order or, with lighting, by their depth. */
    public record Group(List<Layer> layers, @Nullable Lighting lighting) {}
}
