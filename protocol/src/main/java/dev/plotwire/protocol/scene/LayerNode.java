package dev.plotwire.protocol.scene;

import java.util.List;

/** A primitive in an axis. */
public record LayerNode(Primitive primitive, Staging staging, About about) {
    /**
     * The plot that a layer is part of, as the user added it to the axis.
     *
     * @param events what it, or any part between it and the layer, listens for
     */
    public record About(String type, String label, boolean inspectable, List<EventKind> events) {}
}
