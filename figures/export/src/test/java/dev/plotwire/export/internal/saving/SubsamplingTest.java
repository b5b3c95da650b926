package dev.plotwire.export.internal.saving;

import static dev.plotwire.export.internal.Samples.GAP;
import static dev.plotwire.export.internal.Samples.PIXELS;
import static dev.plotwire.export.internal.Samples.RED;
import static dev.plotwire.export.internal.Samples.array;
import static dev.plotwire.export.internal.Samples.image;
import static dev.plotwire.export.internal.Samples.line;
import static dev.plotwire.export.internal.Samples.mapped;
import static dev.plotwire.export.internal.Samples.mesh;
import static dev.plotwire.export.internal.Samples.paint;
import static dev.plotwire.export.internal.Samples.points;
import static dev.plotwire.export.internal.Samples.pose;
import static dev.plotwire.export.internal.Samples.scene;
import static dev.plotwire.export.internal.Samples.squares;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Copies;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.MeshNode;
import dev.plotwire.protocol.scene.Primitive.TextNode;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.SurfaceStyle;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.Vec3;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubsamplingTest {
    private static Subsampling.Subset<?> subset(Primitive primitive, int wanted) {
        return Subsampling.of(primitive).subset().apply(wanted);
    }

    private static Coordinates diagonal(int count) {
        ChunkedArray values = ChunkedArray.generate(ElementType.F64, count, i -> i);
        return new Coordinates(values, values, null);
    }

    /** Returns two triangles for each unit square. */
    private static Coordinates grid(int side) {
        double[] square = {0, 0, 1, 0, 1, 1, 0, 0, 1, 1, 0, 1};
        return points(IntStream.range(0, 12 * side * side)
                .mapToDouble(i -> square[i % 12] + (i % 2 == 0 ? i / 12 % side : Math.floorDiv(i / 12, side)))
                .toArray());
    }

    @Test
    void markersAreTakenOneFromEachStretch() {
        var subset = subset(squares(1, diagonal(100)), 10);
        assertThat(IntStream.of(subset.kept()).map(i -> i / 10).toArray())
                .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
        assertThat(subset.primitive().positionOf(3).x()).isEqualTo(subset.kept()[3]);
    }

    @Test
    void aLineKeepsItsEndsItsExtremesAndAGap() {
        var line = line(1, LineForm.plain(List.of()), points(0, 5, 1, 5, 2, 9, 3, 5, 4, GAP, 5, 5, 6, 1, 7, 5, 8, 5));
        assertThat(subset(line, 5).kept()).containsExactly(0, 2, 4, 6, 8);
    }

    @Test
    void textsStayWithTheirPoints() {
        var none = new Stroke(0, new Rgba(0));
        List<Primitive.TextAnchor> anchors = IntStream.range(0, 3)
                .mapToObj(i -> new Primitive.TextAnchor(i, null))
                .toList();
        var texts = new TextNode(
                diagonal(3),
                Stream.of("a", "b", "c").map(TextRun::plain).toList(),
                paint(RED),
                array(12),
                new Primitive.TextSetting(anchors, 1, null, false, array(0)),
                pose(),
                none,
                none);
        TextNode picked = SceneBudget.picked(texts, 3, new int[] {2});
        assertThat(picked.texts()).containsExactly(TextRun.plain("c"));
        assertThat(picked.setting().anchors()).containsExactly(anchors.get(2));
        assertThat(picked.points()).isEqualTo(points(2, 2));
    }

    @Test
    void aColormapWithAsManyStopsAsElementsStaysWhole() {
        assertThat(SceneBudget.picked(mapped(false, 3, 7), 2, new int[] {1})).isEqualTo(mapped(false, 7));
    }

    @Test
    void anImageKeepsTheMiddleOfEachBlockAndItsOuterEdges() {
        var subset = GridThinning.of(image(9, 9, mapped(false, new double[81])), 9);
        assertThat(subset.kept()).containsExactly(10, 13, 16, 37, 40, 43, 64, 67, 70);
        assertThat(subset.primitive().x()).isEqualTo(new Primitive.Cells(array(1.5, 4.5, 7.5), array(0, 3, 6, 9)));
        assertThat(subset.primitive().paint().texture()).isEqualTo(Texture.ofCells(3, 3, false));
    }

    @Test
    void aMaximumProjectionKeepsItsPeak() {
        double[] samples = new double[1000];
        samples[456] = 9;
        var paint =
                new Paint(mapped(false, samples), 1, Texture.ofCells(1, 1, true).resized(10, 10, 10));
        var volume =
                new Primitive.VolumeNode(Vec3.ZERO, new Vec3(1, 1, 1), paint, Primitive.Casting.MAXIMUM, 0, 1, null);
        assertThat(subset(volume, 8).kept()).hasSize(8).contains(456);
    }

    @Test
    void clusteringLeavesNoDegenerateOrRepeatedTriangle() {
        Triangles coarse =
                Clustering.of(mesh(paint(RED), grid(20)), 100).primitive().triangles();
        List<Set<Integer>> triangles = IntStream.range(0, coarse.count())
                .mapToObj(i -> IntStream.range(3 * i, 3 * i + 3)
                        .map(coarse::vertexAt)
                        .boxed()
                        .collect(Collectors.toSet()))
                .toList();
        assertThat(triangles).hasSizeBetween(30, 100).doesNotHaveDuplicates().allMatch(corners -> corners.size() == 3);
    }

    @Test
    void onlyAnInstancedMeshIsASharedPart() {
        MeshNode mesh = mesh(paint(RED), grid(20));
        var places = new Copies.AtPoints(diagonal(2), Units.DATA, diagonal(1), diagonal(1));
        var copies = new Primitive.MeshCopiesNode(mesh.triangles(), places, paint(RED), SurfaceStyle.PLAIN, false);
        assertThat(SharedParts.sizesIn(mesh)).isEmpty();
        assertThat(SharedParts.shrunk(mesh, 10_000)).isSameAs(mesh);
        assertThat(SharedParts.sizesIn(copies)).containsExactly(2400 * 16);
        assertThat(SharedParts.sizesIn(SharedParts.shrunk(copies, 10_000))[0]).isLessThanOrEqualTo(10_000);
    }

    @Test
    void aSceneOverBudgetLosesElementsOfItsLargeLayersOnly() {
        var about = new LayerNode.About("e1", "Scatter", "", true, true, List.of());
        var small = new LayerNode(squares(1, diagonal(200)), PIXELS.renderSettings, about, null);
        var large = new LayerNode(squares(1, diagonal(10_000)), PIXELS.renderSettings, about, null);
        SceneBudget.Thinned thinned = SceneBudget.of(scene(Map.of(), Map.of("small", small, "large", large)), 20_000);
        assertThat(thinned.bytes()).isBetween(15_000L, 20_000L);
        assertThat(thinned.kept()).containsOnlyKeys("large");
        assertThat(thinned.scene().layers().get("small")).isSameAs(small);
    }
}
