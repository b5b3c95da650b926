package dev.plotwire.meshes.internal;

import dev.plotwire.internal.support.Accessor;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.protocol.scene.Triangles;

/** The protocol's form of a mesh. */
public final class MeshAccess {
    public static final Accessor<MeshData, MeshParts> PARTS = new Accessor<>();

    private MeshAccess() {}

    /** Gives the triangles. Normals are worked out only for a mesh that is lit. */
    public interface MeshParts {
        Triangles triangles(boolean withNormals);
    }
}
