package dev.plotwire.data.meshes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Point;
import dev.plotwire.meshes.MeshData;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlyAndOffTest extends MeshReading {
    private static final String XYZ =
            "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n";
    private static final String SQUARE = "0 0 0\n1 0 0\n0 1 0\n1 1 0\n";

    @Test
    void aCloudKeepsColorsAndNormalsAndPassesOverOtherElements() throws IOException {
        MeshData cloud = read("a.ply", """
            ply
            format ascii 1.0
            element camera 1
            property list uchar float view
            element vertex 1
            property float nx
            property float ny
            property float nz
            property double x
            property double y
            property double z
            property uchar red
            property uchar green
            property uchar blue
            property uchar alpha
            end_header
            2 9 9
            0 1 0 5400000.123 2 3 255 0 0 0
            """).mesh();
        assertThat(cloud.faceCount()).isZero();
        assertThat(cloud.vertices().get(0)).isEqualTo(new Point(5400000.123, 2, 3));
        assertThat(cloud.normals().orElseThrow().get(0)).isEqualTo(new Point(0, 1, 0));
        assertThat(cloud.color()).contains(Colors.of("red"));
    }

    @Test
    void stripsKeepTheirWinding() throws IOException {
        assertThat(areas(read(
                                "a.ply",
                                XYZ + "element tristrips 1\nproperty list int int vertex_indices\nend_header\n" + SQUARE
                                        + "8 0 1 2 3 -1 0 1 2\n")
                        .mesh()))
                .containsExactly(0.5, 0.5, 0.5);
    }

    @Test
    void cornersHaveTheirOwnUvInATextureThatACommentNames() throws IOException {
        writePicture("my map.png", 0x0000ff);
        MeshData mesh = read(
                        "a.ply",
                        XYZ
                                + "comment TextureFile my map.png\nelement face 1\nproperty list uchar int vertex_index\nproperty list uchar float texcoord\nend_header\n"
                                + SQUARE + "3 0 1 2 6 0 0 1 0 0.25 0.5\n")
                .mesh();
        assertThat(mesh.uv().orElseThrow().get(2)).isEqualTo(new Point(0.25, 0.5));
        assertThat(firstTexel(mesh)).isEqualTo(Color.of("blue"));
    }

    @Test
    void aBinaryBodyMayStartWithALineFeedAfterAnyLineEnding() throws IOException {
        for (String ending : List.of("\n", "\r\n", "\r")) {
            String header =
                    "ply\nformat binary_big_endian 1.0\nelement vertex 1\nproperty uchar x\nproperty uchar y\nend_header\n";
            assertThat(read("a.ply", header.replace("\n", ending) + "\n\r")
                            .mesh()
                            .vertices()
                            .get(0))
                    .isEqualTo(new Point(10, 13));
        }
    }

    @Test
    void faceColorsAreNotTakenForThoseOfAsManyVertices() throws IOException {
        MeshData mesh = read(
                        "a.off",
                        "OFF4 4 0\n" + SQUARE
                                + "3 0 1 2 255 0 0\n3 0 1 3 0 0 1.0\n3 0 2 3 255 0 0 255\n3 1 2 3 1 0 0\n")
                .mesh();
        assertThat(mesh.color()).contains(Colors.of("red", "blue", "red", "red"));
        assertThat(mesh.vertices().size()).isNotEqualTo(mesh.faceCount());
    }

    @Test
    void offHasNormalsThenColorsThenUv() throws IOException {
        MeshData mesh = read("a.off", "# note\nSTCNOFF\n\n1 0 0\n1 2 3 0 0 1 255 0 0 255 0.5 0.25\n")
                .mesh();
        assertThat(mesh.color()).contains(Colors.of("red"));
        assertThat(mesh.normals().orElseThrow().get(0)).isEqualTo(new Point(0, 0, 1));
        assertThat(mesh.uv().orElseThrow().get(0)).isEqualTo(new Point(0.5, 0.25));
    }

    @Test
    void errorsNameThePlace() {
        assertThatThrownBy(() -> read("a.off", "OFF\n4 1 0\n" + SQUARE + "3 0 1 4\n"))
                .hasMessageEndingWith("line 7: a face names vertex 4, but there are 4, counted from 0");
        assertThatThrownBy(() -> read("a.ply", XYZ + "end_header\n" + SQUARE.replace("1 1 0", "1 x 0")))
                .hasMessageEndingWith("line 11: expected a number, but found \"x\"");
    }
}
