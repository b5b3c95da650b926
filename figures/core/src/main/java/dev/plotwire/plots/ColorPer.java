package dev.plotwire.plots;

import dev.plotwire.meshes.MeshData;

/** What each of a mesh's colors or numbers belongs to. */
public enum ColorPer {
    /** A vertex if there are as many as vertices, else a face. */
    AUTOMATIC,
    VERTEX,
    FACE;

    /** Returns whether so many colors go to the faces of a mesh. */
    public boolean meansFaces(int colors, MeshData mesh) {
        return this == FACE || (this == AUTOMATIC && colors != mesh.vertices().size());
    }
}
