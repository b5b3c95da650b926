package dev.plotwire.protocol.scene;

import dev.plotwire.protocol.arrays.ChunkedArray;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything one viewer needs to draw a figure.
 *
 * @param window the room the viewer had, which tells the client that its resize was heard
 * @param size the size the figure takes
 * @param order the ids of the blocks, back to front
 * @param layers the primitives of all axes, by id
 * @param error why the picture is out of date, or what a callback threw
 */
public record Scene(
        Dimensions window,
        Dimensions size,
        Look look,
        Page page,
        List<String> order,
        Map<String, BlockNode> blocks,
        Map<String, LayerNode> layers,
        Replies replies,
        Audience audience,
        @Nullable String error) {
    /** The colors and text size of the canvas and of the HTML controls on it. */
    public record Look(Rgba background, Rgba text, Rgba accent, double fontSize) {}

    /** The page around the figure, and the events that the figure itself listens for. */
    public record Page(
            String title,
            String description,
            boolean toolbar,
            boolean inspector,
            DragTool tool,
            List<EventKind> events) {}

    /** What a plain drag does until the viewer picks another tool. */
    public enum DragTool {
        PAN,
        BOX_ZOOM,
        SELECT
    }

    /**
     * The program's answers to this viewer.
     *
     * @param handledInput the number of the last widget input that the scene reflects
     * @param refused the widgets whose last input was not valid
     * @param viewOnly whether all input but the inspector's questions is ignored
     * @param answers one for each axis that has plots too large to send whole
     * @param standsStill whether the picture no longer follows the program, until the scene's error ends
     */
    public record Replies(
            int handledInput,
            List<String> refused,
            @Nullable InspectorReply tooltip,
            boolean viewOnly,
            List<AnswerState> answers,
            @Nullable Identified identified,
            boolean standsStill) {
        public static final Replies NONE = new Replies(0, List.of(), null, false, List.of(), null, false);

        public Replies with(List<AnswerState> states, boolean isStill) {
            return new Replies(handledInput, refused, tooltip, viewOnly, states, identified, isStill);
        }

        public Replies with(@Nullable Identified last) {
            return new Replies(handledInput, refused, tooltip, viewOnly, answers, last, standsStill);
        }
    }

    /** The answer to the viewer's last question of which elements it has pointed at. */
    public record Identified(int request, List<PlotElements> plots) {}

    /** Some elements of a plot, and the position of a single one. */
    public record PlotElements(
            String plot, ChunkedArray indices, @Nullable Vec3 position) {}

    /**
     * The progress of an axis's view queries, which recompute large plots for each view.
     *
     * @param heard the viewer's own limits for the axis, as the program last heard them
     * @param awaited whether an answer is still to come
     * @param arrived counts the answers so far
     * @param failure why the last picture stays
     */
    public record AnswerState(
            String axis,
            List<ViewState.ChosenLimits> heard,
            boolean awaited,
            int arrived,
            @Nullable String failure) {}

    /** The tooltip of an element. Without a text it is the default one; with an empty text there is none. */
    public record InspectorReply(
            String layer, int index, @Nullable String text) {}

    /**
     * The figure's viewers.
     *
     * @param viewOnlyLink whole, or relative to the viewer's own link
     * @param leadingView that of the controlling viewer who moved last, for a viewer who follows
     */
    public record Audience(
            int viewers, String viewOnlyLink, @Nullable ViewState leadingView) {
        public static final Audience NONE = new Audience(0, "", null);
    }

    /** Returns some blocks alone, with their primitives. */
    public Scene only(Set<String> ids) {
        Map<String, BlockNode> kept = new LinkedHashMap<>(blocks);
        kept.keySet().retainAll(ids);
        Map<String, LayerNode> used = new LinkedHashMap<>(layers);
        used.keySet()
                .retainAll(kept.values().stream()
                        .flatMap(node ->
                                node instanceof BlockNode.AxisNode axis ? axis.body().plots().stream() : Stream.empty())
                        .collect(Collectors.toSet()));
        return new Scene(window, size, look, page, List.copyOf(kept.keySet()), kept, used, replies, audience, error);
    }

    /** Returns a copy with other blocks, which are given from back to front. */
    public Scene with(Map<String, BlockNode> others) {
        return new Scene(
                window, size, look, page, List.copyOf(others.keySet()), others, layers, replies, audience, error);
    }

    public Scene with(Map<String, BlockNode> sameBlocks, Map<String, LayerNode> sameLayers) {
        return new Scene(window, size, look, page, order, sameBlocks, sameLayers, replies, audience, error);
    }

    public Scene withLayers(Map<String, LayerNode> others) {
        return new Scene(window, size, look, page, order, blocks, others, replies, audience, error);
    }

    public Scene answering(Dimensions newWindow, Replies newReplies, Audience newAudience, @Nullable String newError) {
        return new Scene(newWindow, size, look, page, order, blocks, layers, newReplies, newAudience, newError);
    }
}
