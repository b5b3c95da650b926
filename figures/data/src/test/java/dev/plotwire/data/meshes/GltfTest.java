package dev.plotwire.data.meshes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.colors.Color;
import dev.plotwire.geometry.Point;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Scatter;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class GltfTest extends MeshReading {
    private static final MeshWriters SQUARE =
            new MeshWriters(new float[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}}, new int[][] {{0, 1, 2}});

    /** Takes pairs of a text in the plain square's JSON and its replacement. */
    private Model changed(String... pairs) throws IOException {
        Files.write(write("in/my data.bin", ""), SQUARE.buffer());
        String json = SQUARE.gltf("\"uri\":\"my%20data.bin\",").replace('"', '\'');
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(json).contains(pairs[i]);
            json = json.replace(pairs[i], pairs[i + 1]);
        }
        return read("in/a.gltf", json.replace('\'', '"'));
    }

    @Test
    void transformsApplyFromTheChildOutwards() throws IOException {
        MeshData mesh = changed(
                        "{'children'",
                        "{'matrix':[1,0,0,0,0,1,0,0,0,0,1,0,10,0,0,1],'children'",
                        "{'mesh'",
                        "{'scale':[2,2,2],'rotation':[0,0,1,1],'translation':[0,0,5],'mesh'")
                .mesh();
        assertThat(mesh.vertices().get(1).minus(new Point(10, 2, 5)).length()).isLessThan(1e-12);
    }

    @Test
    void stripsFansAndMirrorsKeepTheFrontInFront() throws IOException {
        assertThat(areas(changed("'indices':1", "'mode':5").mesh())).containsExactly(0.5, 0.5);
        assertThat(changed("'indices':1", "'mode':6").mesh().face(1)).containsExactly(0, 2, 3);
        assertThat(areas(changed("{'mesh'", "{'scale':[-1,1,1],'mesh'").mesh())).containsExactly(0.5);
        assertThat(changed("'indices':1", "'mode':0").plots()).singleElement().isInstanceOf(Scatter.class);
    }

    @Test
    void colorsAreLinearLight() throws IOException {
        String factor = "'pbrMetallicRoughness':{'baseColorFactor':[0.5,1,0,0.5]}";
        assertThat(changed("'name':'m'", factor).mesh().color()).contains(Color.rgb(188, 255, 0));
        assertThat(changed("'name':'m'", factor, "'POSITION':0", "'POSITION':0,'COLOR_0':0")
                        .vertexColors()
                        .orElseThrow()
                        .get(1))
                .isEqualTo(Color.rgb(188, 0, 0));
    }

    @Test
    void aTextureIsTintedAndItsVRunsDownwards() throws IOException {
        writePicture("in/t.png", 0xffffff);
        String[] textured = {
            "'POSITION':0",
            "'POSITION':0,'TEXCOORD_0':0",
            "{'name':'m'}]",
            "{'pbrMetallicRoughness':{'baseColorFactor':[1,0,0,1],'baseColorTexture':{'index':0,'extensions':{'KHR_texture_transform':{'scale':[2,1]}}}}}],'textures':[{'source':0}],'images':[{'uri':'t.png'}]"
        };
        MeshData mesh = changed(textured).mesh();
        assertThat(firstTexel(mesh)).isEqualTo(Color.of("red"));
        assertThat(mesh.uv().orElseThrow().get(1)).isEqualTo(new Point(2, 1));
        write("in/t.png", "not a picture");
        assertThat(changed(textured).mesh().color()).contains(Color.of("red"));
        assertThat(warnings).singleElement().asString().contains("a texture is left out");
    }

    @Test
    void sparseValuesReplaceSome() throws IOException {
        String sparse =
                "'sparse':{'count':1,'indices':{'bufferView':1,'componentType':5125},'values':{'bufferView':0,'byteOffset':36}},'type':'VEC3'";
        assertThat(changed("'type':'VEC3'", sparse).mesh().vertices().get(0)).isEqualTo(new Point(1, 1, 0));
    }

    @Test
    void faultsAreNamed() throws IOException {
        Files.write(write("outside.bin", ""), SQUARE.buffer());
        assertThatThrownBy(() -> changed("my%20data.bin", "..%2Foutside.bin"))
                .hasMessageEndingWith("is not in or below the model's folder");
        assertThatThrownBy(() -> changed("{'mesh':0}", "{'children':[0]}"))
                .hasMessageEndingWith("node 0 has two parents, or lies within itself");
        assertThatThrownBy(() -> changed("'count':4", "'count':2000000000"))
                .hasMessageEndingWith("accessor 0 announces 2000000000 elements, which its 48 bytes cannot hold");
        assertThatThrownBy(() -> changed("'scenes'", "'extensionsRequired':['KHR_draco_mesh_compression'],'scenes'"))
                .hasMessageContaining("KHR_draco_mesh_compression");
        assertThatThrownBy(() -> changed("'scenes'", "'deep':" + "[".repeat(5000)))
                .hasMessageContaining("nested over 1,000 deep");
    }
}
