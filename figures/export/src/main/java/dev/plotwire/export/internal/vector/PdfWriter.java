package dev.plotwire.export.internal.vector;

import dev.plotwire.export.internal.fonts.Typeface;
import dev.plotwire.export.internal.marks.DisplayList;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.export.internal.raster.Bitmap;
import dev.plotwire.internal.support.Log;
import dev.plotwire.protocol.scene.LineForm.CapShape;
import dev.plotwire.protocol.scene.LineForm.JoinShape;
import dev.plotwire.protocol.scene.Rect;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.color.PDColorSpace;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceGray;
import org.apache.pdfbox.pdmodel.graphics.color.PDDeviceRGB;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;

/** Writes a PDF of one page, at 96 of the figure's pixels to the inch. */
public final class PdfWriter implements VectorPage {
    private static final float POINTS_PER_PIXEL = 0.75f;

    private final PDDocument document;
    private final PDPageContentStream content;
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();
    private final Map<Typeface, Optional<PDType0Font>> fonts = new HashMap<>();
    private int opacity = 255;

    private PdfWriter(PDDocument document, PDPageContentStream content) {
        this.document = document;
        this.content = content;
    }

    public static void write(DisplayList list, double pictureScale, OutputStream out) throws IOException {
        Log.startSlf4jQuietly();
        Rect area = list.area();
        try (var document = new PDDocument()) {
            // By default the id is made from the time.
            document.setDocumentId(0L);
            document.getDocumentInformation().setProducer("Plotwire");
            if (!list.title().isEmpty()) document.getDocumentInformation().setTitle(list.title());
            var page = new PDPage(
                    new PDRectangle(POINTS_PER_PIXEL * (float) area.width(), POINTS_PER_PIXEL * (float) area.height()));
            document.addPage(page);
            try (var content = new PDPageContentStream(document, page)) {
                Matrix toPoints = Matrix.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL);
                toPoints.translate(-(float) area.left(), -(float) area.bottom());
                content.transform(toPoints);
                new VectorPainter(list, pictureScale, new PdfWriter(document, content)).paint();
            }
            // PDFBox would close the caller's stream.
            var bytes = new ByteArrayOutputStream();
            document.save(bytes);
            bytes.writeTo(out);
        }
    }

    @Override
    public void beginClip(List<Shape> shapes) throws IOException {
        setOpacity(1);
        content.saveGraphicsState();
        for (Shape shape : shapes) if (trace(shape)) content.clip();
    }

    @Override
    public void endClip() throws IOException {
        content.restoreGraphicsState();
        opacity = 255;
    }

    @Override
    public void fill(Shape shape, ElementColor color) throws IOException {
        setFill(color);
        if (!trace(shape)) return;
        if (shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD) content.fillEvenOdd();
        else content.fill();
    }

    @Override
    public void stroke(Shape shape, Pen pen) throws IOException {
        setOpacity(pen.color().alpha());
        ElementColor color = ElementColor.of(pen.color().packed());
        content.setStrokingColor((float) color.red(), (float) color.green(), (float) color.blue());
        content.setLineWidth((float) pen.width());
        content.setLineCapStyle(
                List.of(CapShape.BUTT, CapShape.ROUND, CapShape.SQUARE).indexOf(pen.cap()));
        content.setLineJoinStyle(
                List.of(JoinShape.MITER, JoinShape.ROUND, JoinShape.BEVEL).indexOf(pen.join()));
        content.setMiterLimit((float) pen.miterRatio());
        if (trace(shape)) content.stroke();
    }

    @Override
    public void text(Marks.TextLine line) throws IOException {
        Optional<PDType0Font> font = fonts.computeIfAbsent(line.font(), this::embedded);
        if (font.isEmpty()) {
            fill(line.outline(), line.color());
            return;
        }
        setFill(line.color());
        content.beginText();
        content.setFont(font.get(), (float) line.size());
        content.setTextMatrix(Matrix.getRotateInstance(
                line.rotation(), (float) line.start().x(), (float) line.start().y()));
        content.showText(line.text());
        content.endText();
    }

    @Override
    public void picture(Bitmap picture, Rect area) throws IOException {
        PDImageXObject image = image(picture, picture.channels(0, 3), PDDeviceRGB.INSTANCE);
        if (!picture.isOpaque())
            image.getCOSObject().setItem(COSName.SMASK, image(picture, picture.channels(3, 4), PDDeviceGray.INSTANCE));
        setOpacity(1);
        content.drawImage(
                image, (float) area.left(), (float) area.bottom(), (float) area.width(), (float) area.height());
    }

    /** Returns nothing for a font whose licence or format keeps it from being embedded. */
    private Optional<PDType0Font> embedded(Typeface typeface) {
        try {
            var font = typeface.parse();
            font.setEnableGsub(false);
            return font.getTableMap().containsKey("glyf")
                    ? Optional.of(PDType0Font.load(document, font, true))
                    : Optional.empty();
        } catch (IOException refused) {
            return Optional.empty();
        }
    }

    private PDImageXObject image(Bitmap picture, byte[] samples, PDColorSpace space) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(samples);
        }
        var in = new ByteArrayInputStream(packed.toByteArray());
        return new PDImageXObject(document, in, COSName.FLATE_DECODE, picture.width, picture.height, 8, space);
    }

    private void setFill(ElementColor given) throws IOException {
        setOpacity(given.alpha());
        ElementColor color = ElementColor.of(given.packed());
        content.setNonStrokingColor((float) color.red(), (float) color.green(), (float) color.blue());
    }

    private void setOpacity(double alpha) throws IOException {
        int wanted = (int) Math.round(255 * alpha);
        if (wanted == opacity) return;
        opacity = wanted;
        content.setGraphicsStateParameters(opacities.computeIfAbsent(wanted, key -> {
            var state = new PDExtendedGraphicsState();
            state.setNonStrokingAlphaConstant(key / 255f);
            state.setStrokingAlphaConstant(key / 255f);
            return state;
        }));
    }

    /** Returns false for an empty shape. */
    private boolean trace(Shape shape) throws IOException {
        float[] at = new float[6];
        float x = 0;
        float y = 0;
        for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
            int kind = steps.currentSegment(at);
            for (int i = 0; i < at.length; i++) at[i] = Math.round(at[i] * 100.0) / 100f;
            switch (kind) {
                case PathIterator.SEG_MOVETO -> content.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(at[0], at[1]);
                case PathIterator.SEG_QUADTO ->
                    content.curveTo(
                            (x + 2 * at[0]) / 3,
                            (y + 2 * at[1]) / 3,
                            (at[2] + 2 * at[0]) / 3,
                            (at[3] + 2 * at[1]) / 3,
                            at[2],
                            at[3]);
                case PathIterator.SEG_CUBICTO -> content.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                default -> content.closePath();
            }
            int last = kind == PathIterator.SEG_QUADTO ? 2 : kind == PathIterator.SEG_CUBICTO ? 4 : 0;
            x = at[last];
            y = at[last + 1];
        }
        return !shape.getPathIterator(null).isDone();
    }
}
