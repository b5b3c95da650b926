package dev.plotwire.internal.scene.texts;

import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.internal.support.Log;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.Primitive;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Logs which plots of a figure have texts that overlap or are cut. Each is logged once for a plot's name. */
public final class TextWarnings {
    /** Of each layer. So many cannot lie apart in a picture of a usual size. */
    private static final int MOST_CHECKED = 20_000;

    /** Letters do not fill their box to the last pixel. */
    private static final double SLACK = 1;

    private final Set<String> overlapping = ConcurrentHashMap.newKeySet();
    private final Set<String> cut = ConcurrentHashMap.newKeySet();

    private TextWarnings() {}

    /** Takes what the models of a figure share, so that further frames and viewers do not repeat a warning. */
    public static TextWarnings in(Map<Class<?>, Object> shared) {
        return (TextWarnings) shared.computeIfAbsent(TextWarnings.class, type -> new TextWarnings());
    }

    /**
     * Checks the layers of one axis.
     *
     * @param drawn the scene's nodes, in which labels have been moved apart
     */
    public void check(Collection<Layer> layers, Map<String, LayerNode> drawn, Function<LayerNode, Screen> screenOf) {
        var grid = new TextGrid();
        for (Layer layer : layers) {
            LayerNode node = drawn.get(layer.id());
            if (node == null
                    || !(node.primitive() instanceof Primitive.TextNode texts)
                    || texts.paint().alpha() == 0) continue;
            LayerNode.About about = node.about();
            String name = about.type() + (about.label().isEmpty() ? "" : " \"" + about.label() + "\"");
            Screen screen = screenOf.apply(node);
            int checked = 0;
            for (int i = 0; i < texts.elementCount() && checked < MOST_CHECKED; i++) {
                TextBox text = TextBox.of(texts, i, screen, -SLACK);
                if (text == null) continue;
                checked++;
                TextBox other = grid.claim(text);
                // A text that is drawn twice in one place reads as well as before.
                if (other != null && !other.equals(text) && overlapping.add(name))
                    Log.warn(name + ": its text \"" + text.excerpt() + "\" overlaps \"" + other.excerpt()
                            + "\", and others may too. Enlarge the figure, or use fewer, shorter or smaller texts.");
                if (!text.corners().stream().allMatch(screen::shows) && cut.add(name))
                    Log.warn(name + ": its text \"" + text.excerpt()
                            + "\" is cut at the edge of its axis, and others may be too."
                            + " Widen the limits, or align, wrap or shorten the text.");
            }
        }
    }
}
