package dev.plotwire.protocol.scene;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Everything one viewer needs to draw a figure.
 *
 * @param window the room the viewer had, which tells the client that its resize was heard
 * @param size the size the figure takes
 * @param order the ids of the blocks, back to front
 * @param layers the primitives of all axes, by id
 * @param handledInput the number of this viewer's last widget input that the scene reflects
 * @param error why the picture is out of date, or what a callback threw
 */
public record Scene(
        Dimensions window,
        Dimensions size,
        Look look,
        List<String> order,
        Map<String, BlockNode> blocks,
        Map<String, LayerNode> layers,
        int handledInput,
        @Nullable String error) {

    /** The colors and text size of the canvas and of the HTML controls on it. */
    public record Look(Rgba background, Rgba text, Rgba accent, double fontSize) {}
}
