package dev.plotwire.export.internal.vector;

import static dev.plotwire.export.internal.Samples.BLUE;
import static dev.plotwire.export.internal.Samples.PIXELS;
import static dev.plotwire.export.internal.Samples.RED;
import static dev.plotwire.export.internal.Samples.image;
import static dev.plotwire.export.internal.Samples.line;
import static dev.plotwire.export.internal.Samples.listOf;
import static dev.plotwire.export.internal.Samples.mapped;
import static dev.plotwire.export.internal.Samples.mesh;
import static dev.plotwire.export.internal.Samples.packed;
import static dev.plotwire.export.internal.Samples.paint;
import static dev.plotwire.export.internal.Samples.points;
import static dev.plotwire.export.internal.Samples.squares;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.export.internal.marks.DisplayList;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Rect;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.api.Test;

class VectorPainterTest {
    private static String svg(Primitive primitive) throws IOException {
        var out = new ByteArrayOutputStream();
        SvgWriter.write(listOf(primitive), 1, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void aLineIsOneStrokedPathWithYDownward() throws IOException {
        assertThat(svg(line(1.5, LineForm.plain(List.of()), points(1, 2, 9, 2))))
                .contains("<path d=\"M1 8L9 8\" fill=\"none\" stroke=\"#ff0000\" stroke-width=\"1.5\"");
    }

    @Test
    void aMarkerIsItsOutlineInPlace() throws IOException {
        assertThat(svg(squares(2, points(3, 3)))).contains("<path d=\"M2 8L4 8L4 6L2 6Z\" fill=\"#ff0000\"");
    }

    @Test
    void trianglesOfOneColorAreOnePathWoundOneWay() throws IOException {
        assertThat(svg(mesh(paint(0xff000080), points(0, 0, 4, 0, 4, 4, 0, 0, 0, 4, 4, 4))))
                .contains("<path d=\"M0 10L4 10L4 6ZM4 6L0 6L0 10Z\" fill=\"#ff0000\" fill-opacity=\"0.502\"/>");
    }

    @Test
    void aGradientIsEmbeddedAsACroppedBitmap() throws IOException {
        var gradient = new Paint(new Paint.ManyColors(packed(RED, BLUE, RED)), 1, null);
        assertThat(svg(mesh(gradient, points(2, 2, 6, 2, 2, 6))))
                .doesNotContain("<path")
                .containsPattern("<image x=\"2\" y=\"[45]\" width=\"[34]\" height=\"[34]\"");
    }

    @Test
    void aCellRunsOnUnderAnOpaqueNeighborOnly() throws IOException {
        assertThat(svg(image(3, 1, new Paint.ManyColors(packed(RED, BLUE, 0x00ff0080)))))
                .contains("\"M0 10L2 10L2 9L0 9Z\" fill=\"#ff0000\"", "\"M1 10L2 10L2 9L1 9Z\" fill=\"#0000ff\"");
    }

    @Test
    void anImageOfManyCellsIsNotFlattened() {
        assertThat(Flattening.cells(image(101, 100, mapped(false, new double[10_100])), PIXELS))
                .isEmpty();
    }

    @Test
    void aPdfPageShowsItsAreaAt96PixelsToTheInch() throws IOException {
        var out = new ByteArrayOutputStream();
        PdfWriter.write(new DisplayList(new Rect(4, 12, 8, 12), ElementColor.NONE, "Title", List.of()), 1, out);
        try (PDDocument document = Loader.loadPDF(out.toByteArray())) {
            assertThat(document.getDocumentInformation().getTitle()).isEqualTo("Title");
            assertThat(document.getPage(0).getMediaBox().getWidth()).isEqualTo(6);
            assertThat(document.getPage(0).getContents())
                    .asString(StandardCharsets.US_ASCII)
                    .startsWith("0.75 0 0 0.75 -3 -6 cm");
        }
    }
}
