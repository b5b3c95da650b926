package dev.plotwire.scenes.internal;

import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A figure at one moment, the same for all viewers. It reads no signal, so any thread may lay it out at any time. */
public final class FigureModel {
    private final OptionalDouble width;
    private final OptionalDouble height;
    private final Scene.Look look;
    private final Branch root;
    private final Map<String, BlockModel> blocks = new HashMap<>();
    private final Map<String, Primitive> primitives = new LinkedHashMap<>();
    private final Map<String, Layer> clickable = new LinkedHashMap<>();

    FigureModel(OptionalDouble width, OptionalDouble height, Scene.Look look, Branch root) {
        this.width = width;
        this.height = height;
        this.look = look;
        this.root = root;
        root.leaves().forEachOrdered(leaf -> {
            blocks.put(leaf.id(), leaf.model());
            for (Layer layer : leaf.model().layers()) {
                primitives.put(layer.id(), layer.primitive());
                if (!layer.listeners().isEmpty()) clickable.put(layer.id(), layer);
            }
        });
    }

    /** Solves the layout for one viewer. The primitives are shared, not copied. */
    public Scene sceneFor(Viewpoint viewpoint, int handledInput, @Nullable String error) {
        Dimensions size = sizeIn(viewpoint.window());
        Map<String, BlockNode> nodes = new LinkedHashMap<>();
        root.item(viewpoint, nodes).settle(new Rect(0, size.width(), 0, size.height()));
        return new Scene(
                viewpoint.window(),
                size,
                look,
                List.copyOf(nodes.keySet()),
                nodes,
                primitives,
                List.copyOf(clickable.keySet()),
                handledInput,
                error);
    }

    public boolean hasBlock(String id) {
        return blocks.containsKey(id);
    }

    /** Returns the callbacks of a click, unless nobody listens or its element is gone. */
    public Optional<Runnable> responseTo(ClientMessage.Clicked click) {
        Layer layer = clickable.get(click.primitive());
        if (layer == null
                || click.index() < 0
                || click.index() >= layer.primitive().elementCount()) return Optional.empty();
        return Optional.of(() -> layer.listeners().forEach(plot -> plot.click(click.index(), click.position())));
    }

    /** Returns what moves the slider, unless it is gone. */
    public Optional<Runnable> responseTo(ClientMessage.SliderMoved move) {
        return blocks.get(move.block()) instanceof SliderModel slider
                ? Optional.of(() -> slider.workings().moveTo(move.step()))
                : Optional.empty();
    }

    private Dimensions sizeIn(Dimensions window) {
        double shrink =
                width.isPresent() && width.getAsDouble() > window.width() ? window.width() / width.getAsDouble() : 1;
        return new Dimensions(
                Math.max(1, Math.rint(width.orElse(window.width()) * shrink)),
                Math.max(1, Math.rint(height.isPresent() ? height.getAsDouble() * shrink : window.height())));
    }
}
