package dev.plotwire.data.meshes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.Wrap;
import dev.plotwire.geometry.Point;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

class ObjTest extends MeshReading {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0.5\n";
    private static final Color RED = Color.of("red");

    @Test
    void aVertexWithTwoUvIsRepeatedAtTheEnd() throws IOException {
        MeshData mesh = read("a.obj", SQUARE + "vn 0 0 1\nf 1/1/1 2/1/1 3/1/1 # one\nf 1/2/1 \\\r\n 3/1/1 4/1/1")
                .mesh();
        assertThat(mesh.face(1)).containsExactly(4, 2, 3);
        assertThat(mesh.vertices().get(4)).isEqualTo(new Point(0, 0, 0));
        assertThat(mesh.uv().orElseThrow().get(4)).isEqualTo(new Point(1, 0.5));
        assertThat(mesh.normals().orElseThrow().get(4)).isEqualTo(new Point(0, 0, 1));
    }

    @Test
    void materialsGivePartsAndTheLayersOfOneTexture() throws IOException {
        writePicture("Maps/red one.png", 0xff0000);
        write(
                "my.mtl",
                "newmtl a b\nKd 0.5 0.5 0.5\nmap_Kd -s 1 1 1 -bm 2 .\\maps\\RED one.png\nnewmtl glass\nd 0.2\nKd 0 0 1\n");
        Model model = read("a.obj", "mtllib my.mtl\n" + SQUARE + "usemtl a b\nf 1/1 2/1 3/2\nusemtl glass\nf 1 3 4\n");
        assertThat(model.parts()).extracting(Model.Part::material).containsExactly("a b", "glass");
        assertThat(firstTexel(model.parts().get(0).mesh())).isEqualTo(RED);
        assertThat(model.parts().get(1).mesh().color())
                .contains(Color.of("blue").withAlpha(0.2));
        assertThat(model.parts().get(1).mesh().vertices().size()).isEqualTo(3);
        assertThat(((Sampler) model.mesh().color().orElseThrow()).texels())
                .isEqualTo(Colors.of(RED, Color.of("blue").withAlpha(0.2)));
        assertThat(model.mesh().uv().orElseThrow().z().toArray()).containsExactly(0.25, 0.25, 0.25, 0.75, 0.75, 0.75);
        assertThat(warnings).isEmpty();
    }

    @Test
    void nothingOutsideTheFolderIsRead() throws IOException {
        writePicture("secret.png", 0xff0000);
        write("secret.mtl", "newmtl m\nKd 1 0 0\n");
        write("in/a.obj", "");
        Files.createSymbolicLink(folder.resolve("in/link.png"), folder.resolve("secret.png"));
        for (String name : List.of(
                "../secret.png", "..\\secret.png", folder.resolve("secret.png").toString(), "link.png", "absent.png")) {
            warnings.clear();
            write("in/a.mtl", "newmtl m\nmap_Kd " + name);
            assertThat(read("in/a.obj", "mtllib a.mtl ../secret.mtl\nusemtl m\n" + SQUARE + "f 1/1 2/1 3/1\n")
                            .mesh()
                            .color())
                    .as(name)
                    .isEmpty();
            assertThat(warnings)
                    .hasSize(2)
                    .allMatch(warning -> warning.endsWith("is not in or below the model's folder"));
        }
    }

    @Test
    void anAuthorsPathFallsBackToTheNameAlone() throws IOException {
        writePicture("t.png", 0xff0000);
        write("a.mtl", "newmtl m\nmap_Kd C:\\Models\\t.png");
        assertThat(firstTexel(read("a.obj", "mtllib a.mtl\nusemtl m\n" + SQUARE + "f 1/1 2/1 3/1\n")
                        .mesh()))
                .isEqualTo(RED);
    }

    @Test
    void verticesAloneAreACloud() throws IOException {
        Model model = read("a.obj", "v 1 2 3 1 0 0\nv 4 5 6 0 0 255\n");
        assertThat(model.vertexColors()).contains(Colors.of("red", "blue"));
        assertThat(model.plots()).singleElement().isInstanceOf(Scatter.class);
    }

    @Test
    void aCubeIsLitAsFacetsAndAGentleBendSmoothly() throws IOException {
        String bend = "v 0 0 0\nv 0 1 0\nv 1 0 %s\nv -1 0 %1$s\nf 1 3 2\nf 1 2 4\n";
        assertThat(((Mesh) read("a.obj", bend.formatted(1)).plots().get(0)).smooth.get())
                .isFalse();
        assertThat(((Mesh) read("a.obj", bend.formatted(0.1)).plots().get(0)).smooth.get())
                .isTrue();
    }

    @Test
    void errorsNameTheLine() throws IOException {
        assertThatThrownBy(() -> read("a.obj", SQUARE + "f 1 2 5\n"))
                .hasMessageEndingWith("a.obj: line 7: a face names vertex 5, but there are 4, counted from 1");
        assertThatThrownBy(() -> read("a.obj", "v 0 0 0\r\nv 1 2"))
                .hasMessageEndingWith("line 2: expected a number, but the file ends; it may be truncated");
        assertThatThrownBy(() -> read("a.obj", SQUARE + "f 1 2")).hasMessageContaining("line 7: expected 3 corners");
        assertThatThrownBy(() -> read("a.obj", "<!DOCTYPE html><html>"))
                .hasMessageEndingWith("this is a web page, not an OBJ mesh");
        read("a.obj", SQUARE + "l 1 2\nf 1 2 3\n");
        assertThat(warnings).singleElement().asString().endsWith("are left out: 1");
    }

    @Test
    void theOptionsOfAMapPlaceItAndWhatIsNotReadIsNamed() throws IOException {
        writePicture("t.png", 0xff0000);
        write("my.mtl", "newmtl m\nKe 0 0 0\nmap_Kd -o 0.5 -s 4 2e0 1 -clamp on t.png\nd 0.2\nmap_Bump t.png\n");
        Model model = read("a.obj", "mtllib my.mtl\nv 0 0 0\nv 1 0 0\nv 1 1 0\nvt 1 1\nusemtl m\nf 1/1 2/1 3/1\n");
        var texture = (Sampler) model.mesh().color().orElseThrow();
        assertThat(model.mesh().uv().orElseThrow().get(0)).isEqualTo(new Point(4.5, 2));
        assertThat(texture).isEqualTo(texture.withWrap(Wrap.CLAMP));
        assertThat(firstTexel(model.mesh())).isEqualTo(RED.withAlpha(0.2));
        assertThat(warnings).singleElement().asString().endsWith("the model is drawn without bump maps");
    }

    @Test
    void aMaterialThatIsNotDefinedIsNamed() throws IOException {
        write("my.mtl", "newmtl plain\nnewmtl red\nKd 1 0 0\n");
        read("a.obj", "mtllib my.mtl\n" + SQUARE + "usemtl plain\nf 1 2 3\nusemtl gold\nf 1 3 4\n");
        assertThat(warnings).singleElement().asString().contains("the material \"gold\" is not defined");
    }
}
