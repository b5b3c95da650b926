package dev.plotwire.data.meshes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Points;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a mesh file holds: surfaces with their materials, or a cloud of points. */
public final class Model {
    /**
     * The faces of one material, with only the vertices that they use.
     *
     * @param material its name, or the empty string
     * @param mesh has the material's color or texture
     */
    public record Part(String material, MeshData mesh) {}

    private final MeshAssembler assembler;

    Model(MeshAssembler assembler) {
        this.assembler = assembler;
    }

    /**
     * Returns everything as one mesh, with the normals, uv and colors that the file stores. A cloud has no faces.
     * Vertices are in the file's order; one that faces give different normals, uv or materials is repeated at the end.
     * Concave faces are cut into triangles. Several textures become the layers of one, of 16 million texels at most.
     */
    public MeshData mesh() {
        return assembler.whole();
    }

    /** Returns the file's own color for each vertex of {@link #mesh}, even where a texture is shown in their place. */
    public Optional<Colors> vertexColors() {
        return assembler.vertexColors();
    }

    /** Returns the surfaces by material, with textures at their full size. A cloud has none. */
    public List<Part> parts() {
        return assembler.parts(false);
    }

    /**
     * Returns new plots that show the model at its best: a {@code Mesh} per part, or a {@code Scatter} for a cloud.
     * Where the file has no normals, a rounded shape is lit smoothly and an angular one as facets.
     */
    public List<Plot<?>> plots() {
        if (assembler.isCloud()) {
            Points points = mesh().vertices();
            Scatter cloud =
                    new Scatter(points).markerSize.set(Math.max(2, Math.min(9, 900 / Math.sqrt(points.size()))));
            vertexColors().ifPresent(cloud.color::set);
            return List.of(cloud);
        }
        return assembler.parts(true).stream()
                .<Plot<?>>map(part -> new Mesh(part.mesh)
                        .smooth
                        .set(part.mesh.normals().isPresent())
                        .transparency
                        .set(part.mesh.color().filter(Model::isTranslucent).isPresent()))
                .toList();
    }

    /** What is wholly clear is never drawn, and so needs no blending. */
    private static boolean isTranslucent(Coloring coloring) {
        if (coloring instanceof Sampler texture) return isTranslucent(texture.texels());
        if (coloring instanceof Colors each)
            return IntStream.range(0, each.size()).anyMatch(i -> isTranslucent(each.get(i)));
        return coloring instanceof Color color && color.alpha() > 0 && color.alpha() < 1;
    }
}
