package dev.plotwire.internal.interaction;

import dev.plotwire.internal.scene.layers.Layer;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.viewers.Viewer;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Asks for the tooltips of a layer's elements as a view-only viewer would, so that a page can hold the answers. */
public final class LayerTooltips {
    private static final ClientMessage.Held NOTHING_HELD = new ClientMessage.Held(-1, false, false, false, false);
    private static final Viewer PAGE_READER = new Viewer() {
        @Override
        public long id() {
            return -1;
        }

        @Override
        public boolean isViewOnly() {
            return true;
        }
    };

    private final Layer layer;
    private final Inspection inspection = new Inspection(PAGE_READER);
    private final Consumer<Throwable> onFailure;
    private List<Events.Target> lastTargets = List.of();
    private Optional<String> lastText = Optional.empty();

    public LayerTooltips(Layer layer, Consumer<Throwable> onFailure) {
        this.layer = layer;
        this.onFailure = onFailure;
    }

    /** Returns an element's text, which is empty for no tooltip, or nothing if the client's own will do. */
    public Optional<String> textOf(int index) {
        Vec3 position = layer.node().primitive().positionOf(index);
        // Nobody can point at a gap.
        if (!position.isFinite()) return Optional.empty();
        List<Events.Target> targets = Events.targetsOf(layer, index, position);
        if (targets.isEmpty()) return Optional.empty();
        // The triangles of one face, and the pieces of one bent line, are asked for once.
        if (!lastTargets.isEmpty() && layer.reduced() == null && targets.get(0).isSameAs(lastTargets.get(0)))
            return lastText;
        lastTargets = targets;
        var spot = new ClientMessage.Spot("", position, layer.id(), index, position);
        Failures.handling(
                () -> inspection.moveTo(
                        spot, targets, NOTHING_HELD, Inspection.textsOf(targets, layer.describe(index))),
                onFailure);
        lastText = Optional.ofNullable(inspection.reply()).map(Scene.InspectorReply::text);
        return lastText;
    }
}
