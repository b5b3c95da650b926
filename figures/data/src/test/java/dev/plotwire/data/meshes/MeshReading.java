package dev.plotwire.data.meshes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Point;
import dev.plotwire.meshes.MeshData;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.io.TempDir;

/** For tests that write a model into a folder and read it. */
abstract class MeshReading {
    @TempDir
    Path folder;

    final List<String> warnings = new ArrayList<>();

    Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    Model read(String name, String text) throws IOException {
        return MeshFiles.readModel(write(name, text), warnings::add);
    }

    /** Writes a picture of one pixel. */
    void writePicture(String name, int rgb) throws IOException {
        var image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, rgb);
        ImageIO.write(image, "png", write(name, "").toFile());
    }

    static List<Point> corners(MeshData mesh) {
        return IntStream.range(0, mesh.faceCount())
                .flatMap(face -> IntStream.of(mesh.face(face)))
                .mapToObj(mesh.vertices()::get)
                .toList();
    }

    static Color firstTexel(MeshData mesh) {
        return ((Colors) ((Sampler) mesh.color().orElseThrow()).texels()).get(0);
    }

    /** Returns each triangle's area as seen from above: negative if it is clockwise. */
    static DoubleStream areas(MeshData mesh) {
        return IntStream.range(0, mesh.faceCount())
                .mapToObj(mesh::face)
                .flatMapToDouble(face -> IntStream.range(2, face.length).mapToDouble(i -> {
                    Point first = mesh.vertices().get(face[0]);
                    return mesh.vertices()
                                    .get(face[i - 1])
                                    .minus(first)
                                    .cross(mesh.vertices().get(face[i]).minus(first))
                                    .z()
                            / 2;
                }));
    }
}
