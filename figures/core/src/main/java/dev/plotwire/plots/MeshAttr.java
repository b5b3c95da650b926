package dev.plotwire.plots;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.signals.Signal;
import java.util.Optional;

/** A mesh. The {@code write} methods replace a part of it, and only what that changes is sent to viewers. */
public final class MeshAttr<O> extends ValueAttr<O, MeshData> {
    /** Declares an attribute of {@code owner} whose default is the value of {@code fallback}. */
    public MeshAttr(Element<O> owner, String name, Signal<MeshData> fallback) {
        super(owner, name, fallback);
    }

    /** Moves some vertices, from an index on. */
    public O writeVertices(int at, Points vertices) {
        return update(old -> old.withVertices(old.vertices().with(at, vertices)));
    }

    /** Replaces the uv of some vertices, from an index on. They are rounded to floats, as they are for drawing. */
    public O writeUv(int at, Points uv) {
        Points rounded = uv.map(place -> new Point((float) place.x(), (float) place.y(), (float) place.z()));
        return update(old -> old.withUv(given(old.uv(), "uv", "withUv").with(at, rounded)));
    }

    /** Replaces the given normals of some vertices, from an index on. */
    public O writeNormals(int at, Points normals) {
        return update(old ->
                old.withNormals(given(old.normals(), "normals", "withNormals").with(at, normals)));
    }

    private static Points given(Optional<Points> values, String nouns, String method) {
        return values.orElseThrow(() -> new IllegalArgumentException(
                "The mesh has no " + nouns + " to write into. Give it some with " + method + "."));
    }
}
