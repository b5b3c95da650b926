package dev.plotwire.plots;

/** What each of a mesh's colors or numbers belongs to. */
public enum ColorPer {
    /** A vertex if there are as many as vertices, else a face. */
    AUTOMATIC,

    /** A vertex. Colors are blended across the faces. */
    VERTEX,

    /** A face, which is colored flat. */
    FACE
}
