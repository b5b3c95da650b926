package dev.plotwire.primitives.internal;

import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Primitive;
import java.util.List;

/** What one built-in plot comes down to. */
public record Drawn(List<Primitive> primitives, Bounds bounds) {
    static Drawn at(Coordinates points, Primitive primitive) {
        return new Drawn(List.of(primitive), Bounds.of(points));
    }
}
