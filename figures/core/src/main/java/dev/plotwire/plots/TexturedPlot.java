package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.UvTransform;
import dev.plotwire.colors.internal.ColorAccess;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.protocol.scene.Texture;

/** A plot of surfaces whose color may be a texture. */
public abstract class TexturedPlot<S> extends ShadedPlot<S> {
    /** Whether a texture is blended between its texels; false overrides its filters. Default: true. */
    public final ValueAttr<S, Boolean> interpolate = value("interpolate", true);

    /** A change of the uv at which a texture is read. Default: none. */
    public final ValueAttr<S, UvTransform> uvTransform = value("uvTransform", UvTransform.NONE);

    TexturedPlot() {}

    static void checkUv(Attribute<?, ?> color, Sampler sampler, MeshData mesh) {
        Texture texture = ColorAccess.TEXTURE.of(sampler);
        if (texture.uvTransform() == null) return;
        if (mesh.uv().isEmpty())
            throw new IllegalArgumentException(
                    color + " is a texture, but the mesh has no uv. Give it some with MeshData.withUv.");
        if (texture.layers() > 1 && mesh.uv().get().dimensions() == 2) {
            throw new IllegalArgumentException(
                    color + " is a texture with layers, but the mesh's uv are 2D. Pass (u, v, w) to MeshData.withUv.");
        }
    }
}
