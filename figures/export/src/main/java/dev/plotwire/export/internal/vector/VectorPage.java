package dev.plotwire.export.internal.vector;

import dev.plotwire.export.internal.marks.ElementColor;
import dev.plotwire.export.internal.marks.Marks;
import dev.plotwire.export.internal.raster.Bitmap;
import dev.plotwire.protocol.scene.LineForm.CapShape;
import dev.plotwire.protocol.scene.LineForm.JoinShape;
import dev.plotwire.protocol.scene.Rect;
import java.awt.Shape;
import java.io.IOException;
import java.util.List;

/** The drawing operations that SVG and PDF share. Coordinates are the figure's pixels, with y up. */
interface VectorPage {
    /** How a path is stroked. */
    record Pen(ElementColor color, double width, CapShape cap, JoinShape join, double miterRatio) {
        static Pen round(ElementColor color, double width) {
            return new Pen(color, width, CapShape.ROUND, JoinShape.ROUND, 4);
        }
    }

    /** Cuts all that follows to each of some shapes, until {@link #endClip}. */
    void beginClip(List<Shape> shapes) throws IOException;

    void endClip() throws IOException;

    void fill(Shape shape, ElementColor color) throws IOException;

    void stroke(Shape shape, Pen pen) throws IOException;

    /** Writes text that can be selected, without its halos. */
    void text(Marks.TextLine line) throws IOException;

    void picture(Bitmap picture, Rect area) throws IOException;
}
