package dev.plotwire.export.internal.vector;

import dev.plotwire.export.internal.marks.CellMarks;
import dev.plotwire.export.internal.marks.DisplayList;
import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.export.internal.marks.Polylines;
import dev.plotwire.export.internal.marks.ScreenMarkers;
import dev.plotwire.export.internal.marks.WorldTriangles;
import dev.plotwire.export.internal.raster.Bitmap;
import dev.plotwire.export.internal.raster.PixelBox;
import dev.plotwire.export.internal.raster.Rasterizer;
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

/** Draws a sheet as shapes and text. What has depth, gradients or too many shapes becomes a picture. */
final class VectorPainter {
    /** In one layer. Beyond this a file takes megabytes, and viewers take seconds. */
    private static final int MOST_SHAPES = 50_000;
    /** The pixels after which a line whose color or width changes takes the next. */
    private static final double SHORT_PIECE = 3;

    /** In pixels. In a wider glow the steps between strokes would show. */
    private static final double WIDEST_STROKED_GLOW = 4;

    private final DisplayList list;
    private final double pictureScale;
    private final VectorPage page;

    VectorPainter(DisplayList list, double pictureScale, VectorPage page) {
        this.list = list;
        this.pictureScale = pictureScale;
        this.page = page;
    }

    void paint() throws IOException {
        if (list.background().alpha() > 0) page.fill(Marks.path(list.area()), list.background());
        for (DisplayList.Group group : list.groups()) {
            if (group.lighting() != null && !group.layers().isEmpty())
                embed(group, group.layers().get(0).scissor());
            else for (DisplayList.Layer layer : group.layers()) paint(layer);
        }
    }

    private void paint(DisplayList.Layer layer) throws IOException {
        Optional<Drawing> drawing = layer.marks().count() > MOST_SHAPES ? Optional.empty() : drawingOf(layer);
        if (drawing.isEmpty()) {
            embed(new DisplayList.Group(List.of(layer), null), layer.scissor());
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
                return needsBitmap ? Optional.empty() : Optional.of(() -> stamp(markers, layer.scissor()));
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
            public Optional<Drawing> volume(Marks.Rays volume) {
                return Optional.empty();
            }
        });
    }

    private void embedWideGlows(Marks.Texts texts, DisplayList.Layer layer) throws IOException {
        List<Marks.TextLine> glows = texts.lines().stream()
                .filter(line -> line.glow().width() > WIDEST_STROKED_GLOW)
                .map(line -> new Marks.TextLine(
                        line.text(),
                        line.font(),
                        line.size(),
                        line.start(),
                        line.rotation(),
                        ElementColor.NONE,
                        new Marks.Halo(0, ElementColor.NONE),
                        line.glow()))
                .toList();
        if (glows.isEmpty()) return;
        var alone = new DisplayList.Layer(
                new Marks.Texts(glows), layer.scissor(), layer.clip(), layer.projected(), layer.plot());
        embed(new DisplayList.Group(List.of(alone), null), layer.scissor());
    }

    /** Only the part that has any ink is kept. */
    private void embed(DisplayList.Group group, Rect area) throws IOException {
        PixelBox box = PixelBox.of(area, pictureScale);
        Bitmap whole = Rasterizer.draw(List.of(group), area, ElementColor.NONE, pictureScale);
        PixelBox ink = whole.inked();
        if (ink.width() <= 0) return;
        page.picture(
                whole.part(ink),
                new Rect(
                        (box.left() + ink.left()) / pictureScale,
                        (box.left() + ink.right()) / pictureScale,
                        (box.bottom() + ink.bottom()) / pictureScale,
                        (box.bottom() + ink.top()) / pictureScale));
    }

    private void stroke(Polylines lines) throws IOException {
        double miterRatio = Math.min(
                100, 1 / Math.sin(Math.max(0.02, Math.min(Math.PI, lines.form().miterLimit())) / 2));
        for (Polylines.Run run : lines.runs()) {
            List<Polylines.Knot> knots = run.knots();
            Polylines.Knot first = knots.get(0);
            if (knots.stream().allMatch(knot -> knot.ink().equals(first.ink()) && knot.width() == first.width())) {
                stroke(
                        knots,
                        run.isClosed(),
                        new VectorPage.Pen(
                                lines.inks().color(first.ink()),
                                first.width(),
                                run.cap(),
                                lines.form().join(),
                                miterRatio));
                continue;
            }
            List<Polylines.Knot> fine = new ArrayList<>(List.of(first));
            for (int i = 1; i < knots.size(); i++) {
                int pieces = (int) Math.min(64, Math.ceil(knots.get(i - 1).distanceTo(knots.get(i)) / SHORT_PIECE));
                for (int piece = 1; piece <= pieces; piece++)
                    fine.add(knots.get(i - 1).toward(knots.get(i), (double) piece / pieces));
            }
            // The caps come first, since a piece's cap would cover its neighbors with its own color.
            if (run.cap() != CapShape.BUTT && fine.size() > 1) {
                strokePiece(lines, fine, 1, run.cap(), miterRatio);
                strokePiece(lines, fine, fine.size() - 1, run.cap(), miterRatio);
            }
            for (int i = 1; i < fine.size(); i++) strokePiece(lines, fine, i, CapShape.BUTT, miterRatio);
        }
    }

    private void strokePiece(Polylines lines, List<Polylines.Knot> knots, int end, CapShape cap, double miterRatio)
            throws IOException {
        Polylines.Knot middle = knots.get(end - 1).toward(knots.get(end), 0.5);
        ElementColor color = lines.inks().color(middle.ink());
        // A translucent piece must not be drawn twice. An opaque one runs on under the next, which leaves no seam.
        if (color.alpha() < 1 && cap != CapShape.BUTT) return;
        stroke(
                knots.subList(end - 1, Math.min(knots.size(), color.alpha() < 1 ? end + 1 : end + 2)),
                false,
                new VectorPage.Pen(color, middle.width(), cap, lines.form().join(), miterRatio));
    }

    private void stroke(List<Polylines.Knot> knots, boolean isClosed, VectorPage.Pen pen) throws IOException {
        var path = new Path2D.Double();
        path.moveTo(knots.get(0).x(), knots.get(0).y());
        for (Polylines.Knot knot : knots.subList(1, knots.size())) path.lineTo(knot.x(), knot.y());
        if (isClosed) path.closePath();
        if (pen.width() > 0 && pen.color().alpha() > 0) page.stroke(path, pen);
    }

    private void stamp(ScreenMarkers markers, Rect scissor) throws IOException {
        for (int i = 0; i < markers.count(); i++) {
            if (Float.isNaN(markers.centers[3 * i])) continue;
            int at = markers.frameOf(i);
            Shape shape = new AffineTransform(
                            markers.frames[at],
                            markers.frames[at + 1],
                            markers.frames[at + 2],
                            markers.frames[at + 3],
                            markers.centers[3 * i],
                            markers.centers[3 * i + 1])
                    .createTransformedShape(
                            markers.outlines.get(markers.shapeOf(i)).shape());
            Rectangle2D box = shape.getBounds2D();
            if (!new Rect(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY())
                    .grown(markers.stroke.width())
                    .overlaps(scissor)) continue;
            if (markers.inks.colorAt(i).alpha() > 0) page.fill(shape, markers.inks.colorAt(i));
            if (markers.stroke.width() > 0)
                page.stroke(shape, VectorPage.Pen.round(markers.stroke.color(), markers.stroke.width()));
        }
    }

    private void write(Marks.TextLine line) throws IOException {
        // A few ever narrower strokes stand in for a narrow glow, such as that of a contour's labels.
        for (int step = 4; step > 0 && line.glow().width() > 0 && line.glow().width() <= WIDEST_STROKED_GLOW; step--)
            for (Shape letter : line.letters())
                page.stroke(
                        letter,
                        VectorPage.Pen.round(
                                line.glow().color().faded(0.98 - 0.21 * step),
                                (0.2 + 0.4 * step) * line.glow().width()));
        if (line.stroke().width() > 0)
            page.stroke(
                    line.outline(),
                    VectorPage.Pen.round(line.stroke().color(), line.stroke().width()));
        page.text(line);
    }
}
