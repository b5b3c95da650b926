package dev.plotwire.export.internal.raster;

import static dev.plotwire.export.internal.Samples.AREA;
import static dev.plotwire.export.internal.Samples.BLUE;
import static dev.plotwire.export.internal.Samples.GAP;
import static dev.plotwire.export.internal.Samples.RED;
import static dev.plotwire.export.internal.Samples.array;
import static dev.plotwire.export.internal.Samples.image;
import static dev.plotwire.export.internal.Samples.line;
import static dev.plotwire.export.internal.Samples.listOf;
import static dev.plotwire.export.internal.Samples.mesh;
import static dev.plotwire.export.internal.Samples.packed;
import static dev.plotwire.export.internal.Samples.paint;
import static dev.plotwire.export.internal.Samples.points;
import static dev.plotwire.export.internal.Samples.squares;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.export.internal.marks.DisplayList;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RasterizerTest {
    private static Bitmap draw(Primitive primitive) {
        return Rasterizer.draw(listOf(primitive).groups(), AREA, ElementColor.NONE, 1);
    }

    private static Bitmap fill(Rect box, int color, Rect scissor, ElementColor background, double ratio) {
        var marks = new Marks.Areas(List.of(Marks.Area.flat(Marks.path(box), ElementColor.of(color))));
        var layer = new DisplayList.Layer(marks, scissor, null, null, "");
        return Rasterizer.draw(List.of(new DisplayList.Group(List.of(layer), null)), AREA, background, ratio);
    }

    /** Counts from the bottom left. */
    private static int pixelAt(Bitmap picture, int x, int y) {
        return picture.pixels[(picture.height - 1 - y) * picture.width + x];
    }

    private static double coveredArea(Bitmap picture) {
        return IntStream.of(picture.pixels).map(pixel -> pixel & 255).sum() / 255.0;
    }

    @Test
    void anAreaCoversEachPixelByItsShare() {
        Bitmap picture = fill(new Rect(1.5, 3, 2, 3.25), RED, AREA, ElementColor.NONE, 1);
        assertThat(pixelAt(picture, 2, 2)).isEqualTo(RED);
        assertThat(pixelAt(picture, 1, 2)).isEqualTo(0xff000080);
        assertThat(pixelAt(picture, 2, 3)).isEqualTo(0xff000040);
        assertThat(picture.contentBounds()).isEqualTo(new PixelBox(1, 3, 2, 4));
    }

    @Test
    void theScissorClipsAtAnyPixelRatio() {
        assertThat(fill(AREA, RED, new Rect(1, 4, 2, 8), ElementColor.NONE, 2).contentBounds())
                .isEqualTo(new PixelBox(2, 8, 4, 16));
    }

    @Test
    void aTranslucentColorIsBlendedWithTheBackground() {
        assertThat(fill(AREA, 0xff000080, AREA, ElementColor.of(BLUE), 1).pixels)
                .containsOnly(0x80007fff);
    }

    @Test
    void aLineCoversItsLengthTimesItsWidth() {
        Bitmap picture = draw(line(2, LineForm.plain(List.of()), points(1, 5, 9, 5)));
        assertThat(picture.contentBounds()).isEqualTo(new PixelBox(1, 9, 4, 6));
        assertThat(coveredArea(picture)).isEqualTo(16);
    }

    @Test
    void aTranslucentLineIsNotDrawnTwiceAtACorner() {
        var corner = new Primitive.LinesNode(
                points(1, 2, 8, 2, 8, 9), paint(0xff000080), array(2), LineForm.plain(List.of()), null, 1);
        Bitmap picture = draw(corner);
        assertThat(pixelAt(picture, 7, 2)).isEqualTo(0xff000080);
        assertThat(IntStream.of(picture.pixels).map(pixel -> pixel & 255).max()).hasValue(0x80);
    }

    @Test
    void markersAreDrawnAtTheirPointsAndNotAtGaps() {
        Bitmap picture = draw(squares(2, points(2, 2, GAP, GAP, 7, 6)));
        assertThat(picture.contentBounds()).isEqualTo(new PixelBox(1, 8, 1, 7));
        assertThat(coveredArea(picture)).isEqualTo(8);
    }

    @Test
    void trianglesThatShareAnEdgeLeaveNoSeamAndNoOverlap() {
        assertThat(draw(mesh(paint(0xff000080), points(0, 0, 10, 0, 10, 10, 0, 0, 10, 10, 0, 10))).pixels)
                .containsOnly(0xff000080);
    }

    @Test
    void theCellsOfAnImageRunRowByRowAlongItsEdges() {
        Bitmap picture = draw(image(2, 2, new Paint.ManyColors(packed(RED, BLUE, 0xff, -1))));
        assertThat(picture.part(new PixelBox(0, 2, 0, 2)).pixels).containsExactly(0xff, -1, RED, BLUE);
        assertThat(coveredArea(picture)).isEqualTo(4);
    }
}
