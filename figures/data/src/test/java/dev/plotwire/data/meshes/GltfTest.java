package dev.plotwire.data.meshes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Filter;
import dev.plotwire.colors.Sampler;
import dev.plotwire.geometry.Point;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Scatter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Base64;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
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

    private static final String[] TEXTURED = {
        "'POSITION':0",
        "'POSITION':0,'TEXCOORD_0':0",
        "{'name':'m'}]",
        "{'name':'m','pbrMetallicRoughness':{'baseColorTexture':{'index':0}}}],'textures':[{'source':0}],'images':[{'uri':'t.png'}]"
    };

    private Model textured(int[] argb, String... pairs) throws IOException {
        var image = new BufferedImage(argb.length, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, argb.length, 1, argb, 0, argb.length);
        ImageIO.write(image, "png", write("in/t.png", "").toFile());
        return changed(Stream.concat(Stream.of(TEXTURED), Stream.of(pairs)).toArray(String[]::new));
    }

    /** Returns the replacements that add an accessor of floats, whose index is 2. */
    private static String[] withFloats(String type, int count, float[] values, String... pairs) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asFloatBuffer().put(values);
        return Stream.concat(
                        Stream.of(
                                "'SCALAR'}]",
                                        "'SCALAR'},{'bufferView':2,'componentType':5126,'count':%d,'type':'%s'},{'componentType':5121,'count':4,'type':'VEC4'}]"
                                                .formatted(count, type),
                                "'byteLength':12}]",
                                        "'byteLength':12},{'buffer':1,'byteLength':%d}]".formatted(bytes.limit()),
                                "'byteLength':60}]",
                                        "'byteLength':60},{'byteLength':%d,'uri':'data:;base64,%s'}]"
                                                .formatted(
                                                        bytes.limit(),
                                                        Base64.getEncoder().encodeToString(bytes.array()))),
                        Stream.of(pairs))
                .toArray(String[]::new);
    }

    @Test
    void aSkinnedMeshFollowsItsJointsAndNotItsNode() throws IOException {
        float[] weights = {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0};
        Model model = changed(
                withFloats(
                        "VEC4",
                        4,
                        weights,
                        "'POSITION':0",
                        "'POSITION':0,'JOINTS_0':3,'WEIGHTS_0':2",
                        "{'children':[1]},{'mesh':0}]",
                        "{'children':[1,2],'scale':[2,2,2]},{'mesh':0,'skin':0,'scale':[9,9,9]},{'translation':[0,0,5]}],'skins':[{'joints':[2]}]"));
        assertThat(model.mesh().vertices().get(1)).isEqualTo(new Point(2, 0, 10));
    }

    @Test
    void theWeightsOfANodeGoBeforeThoseOfItsMesh() throws IOException {
        String[] morphed = {"'material':0}]", "'material':0,'targets':[{'POSITION':0}]}],'weights':[0.5]"};
        assertThat(changed(morphed).mesh().vertices().get(1)).isEqualTo(new Point(1.5, 0, 0));
        assertThat(changed(morphed[0], morphed[1], "{'mesh'", "{'weights':[2],'mesh'")
                        .mesh()
                        .vertices()
                        .get(1))
                .isEqualTo(new Point(3, 0, 0));
    }

    @Test
    void instancesArePlacedWithinTheirNode() throws IOException {
        MeshData mesh = changed(
                        "{'mesh'",
                        "{'scale':[2,2,2],'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':0}}},'mesh'",
                        "'scenes'",
                        "'extensionsUsed':['EXT_mesh_gpu_instancing'],'extensionsRequired':['EXT_mesh_gpu_instancing'],'scenes'")
                .mesh();
        assertThat(mesh.faceCount()).isEqualTo(4);
        assertThat(corners(mesh).get(10)).isEqualTo(new Point(4, 2, 0));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aMaskCutsWhereTheBlendedAlphaMeetsItsCutoff() throws IOException {
        Model model =
                textured(new int[] {0x00ff0000, 0xffff0000}, "'name':'m'", "'alphaMode':'MASK','alphaCutoff':0.75");
        var texture = (Sampler) model.mesh().color().orElseThrow();
        Colors texels = (Colors) texture.texels();
        assertThat(IntStream.range(0, texture.columns())
                        .mapToDouble(i -> texels.get(i).alpha())
                        .summaryStatistics()
                        .getAverage())
                .isEqualTo(0.375);
        assertThat(((Mesh) model.plots().get(0)).transparency.get()).isFalse();
    }

    @Test
    void onlyABlendedTextureLetsThroughWhatLiesBehind() throws IOException {
        int[] glass = {0x800000ff};
        assertThat(((Mesh) textured(glass, "'name':'m'", "'alphaMode':'BLEND'")
                                .plots()
                                .get(0))
                        .transparency.get())
                .isTrue();
        assertThat(firstTexel(textured(glass).mesh())).isEqualTo(Color.of("blue"));
    }

    @Test
    void aSamplerKeepsTexelsSharp() throws IOException {
        var texture = (Sampler)
                textured(new int[] {-1}, "{'source':0}]", "{'source':0,'sampler':0}],'samplers':[{'magFilter':9728}]")
                        .mesh()
                        .color()
                        .orElseThrow();
        assertThat(texture).isEqualTo(texture.withFilter(Filter.LINEAR, Filter.NEAREST));
    }

    @Test
    void vertexColorsShadeATextureOrAreSaidToBeLeftOut() throws IOException {
        float[] red = {1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0};
        assertThat(firstTexel(
                        textured(new int[] {-1}, withFloats("VEC3", 4, red, "'POSITION':0", "'POSITION':0,'COLOR_0':2"))
                                .mesh()))
                .isEqualTo(Color.of("red"));
        assertThat(warnings).isEmpty();
        textured(
                new int[] {-1},
                "'POSITION':0",
                "'POSITION':0,'COLOR_0':0",
                "'name':'m'",
                "'normalTexture':{'index':0},'emissiveFactor':[0,1,0]",
                "'scenes'",
                "'animations':[{}],'extensionsUsed':['KHR_materials_transmission'],'scenes'");
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains(
                        "vertex colors under a texture",
                        "normal maps",
                        "emitted light",
                        "animations",
                        "KHR_materials_transmission");
    }
}
