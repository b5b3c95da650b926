package dev.plotwire.export.internal.vector;

import dev.plotwire.export.internal.marks.CellMarks;
import dev.plotwire.export.internal.marks.DisplayList;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.export.internal.marks.Polylines;
import dev.plotwire.export.internal.marks.Polylines.Vertex;
import dev.plotwire.export.internal.marks.ScreenMarkers;
import dev.plotwire.export.internal.marks.WorldTriangles;
import dev.plotwire.export.internal.raster.Bitmap;
import dev.plotwire.export.internal.raster.PixelBox;
import dev.plotwire.export.internal.raster.Rasterizer;
import dev.plotwire.export.internal.vector.VectorPage.Pen;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.LineForm.CapShape;
import dev.plotwire.protocol.scene.Rect;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws a display list as vector shapes and text. Layers with depth, gradients or too many shapes become bitmaps. */
record VectorPainter(DisplayList list, double pictureScale, VectorPage page) {
    /** The limit for one layer. Beyond it a file takes megabytes, and viewers take seconds. */
    private static final int MOST_SHAPES = 50_000;
    /** The length in pixels of the pieces of a line whose color or width varies. */
    private static final double SHORT_PIECE = 3;

    /** In pixels. In a wider glow the steps between strokes would show. */
    private static final double WIDEST_STROKED_GLOW = 4;

    void paint() throws IOException {
        if (list.background().alpha() > 0) page.fill(Marks.path(list.area()), list.background());
        for (DisplayList.Group group : list.groups()) {
            if (group.lighting() != null && !group.layers().isEmpty()) embed(group);
            else for (DisplayList.Layer layer : group.layers()) paint(layer);
        }
    }

    private void paint(DisplayList.Layer layer) throws IOException {
        Optional<Drawing> drawing = layer.marks().count() > MOST_SHAPES ? Optional.empty() : drawingOf(layer);
        if (drawing.isEmpty()) {
            embed(new DisplayList.Group(List.of(layer), null));
            return;
        }
        if (layer.marks() instanceof Marks.Texts texts) embedWideGlows(texts, layer);
        List<Shape> clips = new ArrayList<>();
        if (!layer.scissor().union(list.area()).equals(layer.scissor())) clips.add(Marks.path(layer.scissor()));
        if (layer.clip() != null) clips.add(Marks.path(layer.clip().outlines()));
        page.beginClip(clips);
        drawing.get().draw();
        page.endClip();
    }

    private interface Drawing {
        void draw() throws IOException;
    }

    /** Returns how to draw a layer with vector shapes, or nothing if it needs a bitmap. */
    private Optional<Drawing> drawingOf(DisplayList.Layer layer) {
        return layer.marks().accept(new Marks.Visitor<>() {
            @Override
            public Optional<Drawing> lines(Polylines lines) {
                return Optional.of(() -> stroke(lines));
            }

            @Override
            public Optional<Drawing> markers(ScreenMarkers markers) {
                boolean needsBitmap = markers.glow.width() > 0
                        || markers.outlines.stream().anyMatch(outline -> outline.picture() != null);
                return needsBitmap ? Optional.empty() : Optional.of(() -> drawMarkers(markers, layer.scissor()));
            }

            @Override
            public Optional<Drawing> areas(Marks.Areas areas) {
                return Optional.of(() -> {
                    for (Marks.Area area : areas.areas())
                        if (area.color().alpha() > 0) page.fill(area.shape(), area.color());
                });
            }

            @Override
            public Optional<Drawing> texts(Marks.Texts texts) {
                return Optional.of(() -> {
                    for (Marks.TextLine line : texts.lines()) write(line);
                });
            }

            @Override
            public Optional<Drawing> triangles(WorldTriangles triangles) {
                return Flattening.triangles(triangles).flatMap(this::areas);
            }

            @Override
            public Optional<Drawing> cells(CellMarks cells) {
                return Flattening.cells(cells.node(), cells.projected()).flatMap(this::areas);
            }

            @Override
            public Optional<Drawing> volume(Marks.Volume volume) {
                return Optional.empty();
            }
        });
    }

    private void embedWideGlows(Marks.Texts texts, DisplayList.Layer layer) throws IOException {
        List<Marks.TextLine> glows = texts.lines().stream()
                .filter(line -> line.glow().width() > WIDEST_STROKED_GLOW)
                .map(Marks.TextLine::glowAlone)
                .toList();
        if (glows.isEmpty()) return;
        var alone = new DisplayList.Layer(
                new Marks.Texts(glows), layer.scissor(), layer.clip(), layer.projected(), layer.plot());
        embed(new DisplayList.Group(List.of(alone), null));
    }

    /** Embeds a group as a bitmap, cropped to the pixels that are not transparent. */
    private void embed(DisplayList.Group group) throws IOException {
        Rect area = group.layers().get(0).scissor();
        PixelBox box = PixelBox.of(area, pictureScale);
        Bitmap whole = Rasterizer.draw(List.of(group), area, ElementColor.NONE, pictureScale);
        PixelBox content = whole.contentBounds();
        if (content.width() <= 0) return;
        Rect place = new Rect(
                (box.left() + content.left()) / pictureScale,
                (box.left() + content.right()) / pictureScale,
                (box.bottom() + content.bottom()) / pictureScale,
                (box.bottom() + content.top()) / pictureScale);
        page.picture(whole.part(content), place);
    }

    private void stroke(Polylines lines) throws IOException {

        for (Polylines.Run run : lines.runs()) {
            List<Vertex> vertices = run.vertices();
            Vertex first = vertices.get(0);
            if (vertices.stream()
                    .allMatch(vertex -> vertex.raw().equals(first.raw()) && vertex.width() == first.width())) {
                stroke(vertices, run.isClosed(), penAt(first, lines, run.cap()));
                continue;
            }
            List<Vertex> fine = new ArrayList<>(List.of(first));
            for (int i = 1; i < vertices.size(); i++) {
                int pieces =
                        (int) Math.min(64, Math.ceil(vertices.get(i - 1).distanceTo(vertices.get(i)) / SHORT_PIECE));
                for (int piece = 1; piece <= pieces; piece++)
                    fine.add(vertices.get(i - 1).toward(vertices.get(i), (double) piece / pieces));
            }
            // The caps come first, since a piece's cap would cover its neighbors with its own color.
            if (run.cap() != CapShape.BUTT && fine.size() > 1) {
                strokePiece(lines, fine, 1, run.cap());
                strokePiece(lines, fine, fine.size() - 1, run.cap());
            }
            for (int i = 1; i < fine.size(); i++) strokePiece(lines, fine, i, CapShape.BUTT);
        }
    }

    private void strokePiece(Polylines lines, List<Vertex> vertices, int end, CapShape cap) throws IOException {
        Pen pen = penAt(vertices.get(end - 1).toward(vertices.get(end), 0.5), lines, cap);
        // A translucent piece must not be drawn twice. An opaque one runs on under the next, which leaves no seam.
        boolean isTranslucent = pen.color().alpha() < 1;
        if (isTranslucent && cap != CapShape.BUTT) return;
        stroke(vertices.subList(end - 1, Math.min(vertices.size(), isTranslucent ? end + 1 : end + 2)), false, pen);
    }

    private static Pen penAt(Vertex vertex, Polylines lines, CapShape cap) {
        LineForm form = lines.form();
        double miterRatio = Math.min(100, 1 / Math.sin(Math.max(0.02, Math.min(Math.PI, form.miterLimit())) / 2));
        return new Pen(lines.colors().color(vertex.raw()), vertex.width(), cap, form.join(), miterRatio);
    }

    private void stroke(List<Vertex> vertices, boolean isClosed, Pen pen) throws IOException {
        var path = new Path2D.Double();
        path.moveTo(vertices.get(0).x(), vertices.get(0).y());
        for (Vertex vertex : vertices.subList(1, vertices.size())) path.lineTo(vertex.x(), vertex.y());
        if (isClosed) path.closePath();
        if (pen.width() > 0 && pen.color().alpha() > 0) page.stroke(path, pen);
    }

    private void drawMarkers(ScreenMarkers markers, Rect scissor) throws IOException {
        for (int i = 0; i < markers.count(); i++) {
            if (Float.isNaN(markers.centers[3 * i])) continue;
            int at = markers.frameOf(i);
            float[] m = markers.frames;
            var toPixels = new AffineTransform(
                    m[at], m[at + 1], m[at + 2], m[at + 3], markers.centers[3 * i], markers.centers[3 * i + 1]);
            Shape shape = toPixels.createTransformedShape(
                    markers.outlines.get(markers.shapeOf(i)).shape());
            Rectangle2D box = shape.getBounds2D();
            if (!new Rect(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY())
                    .grown(markers.stroke.width())
                    .overlaps(scissor)) continue;
            if (markers.colors.colorAt(i).alpha() > 0) page.fill(shape, markers.colors.colorAt(i));
            if (markers.stroke.width() > 0)
                page.stroke(shape, Pen.round(markers.stroke.color(), markers.stroke.width()));
        }
    }

    private void write(Marks.TextLine line) throws IOException {
        // A few ever narrower strokes stand in for a narrow glow, such as that of a contour's labels.
        Marks.Halo glow = line.glow();
        for (int step = 4; step > 0 && glow.width() > 0 && glow.width() <= WIDEST_STROKED_GLOW; step--) {
            Pen pen = Pen.round(glow.color().faded(0.98 - 0.21 * step), (0.2 + 0.4 * step) * glow.width());
            for (Shape letter : line.letters()) page.stroke(letter, pen);
        }
        if (line.stroke().width() > 0)
            page.stroke(
                    line.outline(),
                    Pen.round(line.stroke().color(), line.stroke().width()));
        page.text(line);
    }
}
