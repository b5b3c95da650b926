package dev.plotwire.saving.internal;

import dev.plotwire.export.FileFormat;
import dev.plotwire.export.internal.Shot;
import dev.plotwire.figures.Figure;
import dev.plotwire.fonts.internal.Fonts;
import dev.plotwire.marks.internal.Composer;
import dev.plotwire.marks.internal.Sheet;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.OwnView;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.raster.internal.Bitmap;
import dev.plotwire.raster.internal.PngWriter;
import dev.plotwire.raster.internal.Rasterizer;
import dev.plotwire.scenes.internal.FigureModel;
import dev.plotwire.scenes.internal.FigureReader;
import dev.plotwire.scenes.internal.FinishedScene;
import dev.plotwire.scenes.internal.Viewpoint;
import dev.plotwire.signals.internal.Reading;
import dev.plotwire.vector.internal.PdfWriter;
import dev.plotwire.vector.internal.SvgWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A figure at one moment, as it is to be saved.
 *
 * @param finished with only the blocks that are wanted
 * @param area the part of the figure that is shown
 * @param hidden the plots that are switched off in a legend
 */
public record Still(FinishedScene finished, Rect area, OwnView view, Set<String> hidden, Shot shot, Fonts fonts) {
    private static final Dimensions USUAL_SIZE = new Dimensions(900, 640);
    private static final int MOST_SIDE = 16_384;

    /** Refuses a size that is too large, without reading the figure's data. */
    public static void checkSize(Figure figure, Shot shot, double scale) {
        checkSize(
                shot.size != null
                        ? shot.size
                        : new Dimensions(
                                figure.width.get().orElse(USUAL_SIZE.width()),
                                figure.height.get().orElse(USUAL_SIZE.height())),
                scale);
    }

    public static void checkSize(Dimensions size, double scale) {
        if (Math.max(size.width(), size.height()) * scale > MOST_SIDE)
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "A picture of %.0f x %.0f pixels is too large. Lower the size or the scale, to at most %,d a side.",
                    size.width() * scale,
                    size.height() * scale,
                    MOST_SIDE));
    }

    /** Returns the dots to a pixel of the layout. */
    public static double scaleOf(FileFormat format, Shot shot) {
        return format == FileFormat.PNG ? shot.pixelScale : format == FileFormat.HTML ? 1 : shot.embeddedScale;
    }

    private static Viewpoint viewpointOf(FigureModel model, Shot shot, double scale) {
        return Viewpoint.of(shot.size != null ? shot.size : model.windowOr(USUAL_SIZE), scale, OwnView.UNTOUCHED);
    }

    public static Still of(FigureReader reader, FileFormat format, Shot shot, Fonts fonts) {
        Reading<FigureModel> reading = Reading.of(reader.model());
        FigureModel model = reading.get();
        FinishedScene finished = (shot.size == null ? model : model.filling())
                .finishedSceneFor(
                        viewpointOf(model, shot, scaleOf(format, shot)),
                        format == FileFormat.HTML,
                        format == FileFormat.PNG ? shot.pixelScale : 1);
        Still whole = of(finished.from(reading), OwnView.UNTOUCHED, Set.of(), shot, fonts);
        return shot.only.isEmpty()
                ? whole
                : whole.only(shot.only.stream().flatMap(reader::idsOf).collect(Collectors.toSet()));
    }

    public static Still of(FinishedScene finished, OwnView view, Set<String> hidden, Shot shot, Fonts fonts) {
        return new Still(finished, Rect.of(finished.scene().size()), view, hidden, shot, fonts);
    }

    public Scene scene() {
        return finished.scene();
    }

    /** Returns some blocks, cut out with their labels. */
    public Still only(Set<String> ids) {
        FinishedScene part = finished.only(ids);
        if (part.scene().order().isEmpty())
            throw new IllegalArgumentException(
                    "That block is empty, or not in this figure. Pass one that was added to it.");
        return new Still(
                part, new Composer(part.scene(), view, hidden, fonts, 1, 1).inkedArea(), view, hidden, shot, fonts);
    }

    public Still within(Rect other) {
        return new Still(finished, other, view, hidden, shot, fonts);
    }

    public Bitmap bitmap() {
        Sheet sheet = sheet(shot.pixelScale, shot.pixelScale);
        return Rasterizer.draw(sheet.groups(), area, sheet.background(), shot.pixelScale);
    }

    public void writePng(OutputStream out) throws IOException {
        PngWriter.write(bitmap(), shot.pixelScale, out);
    }

    public void writeSvg(OutputStream out) throws IOException {
        SvgWriter.write(sheet(1, shot.embeddedScale), shot.embeddedScale, out);
    }

    public void writePdf(OutputStream out) throws IOException {
        PdfWriter.write(sheet(1, shot.embeddedScale), shot.embeddedScale, out);
    }

    private Sheet sheet(double snapping, double finest) {
        checkSize(new Dimensions(area.width(), area.height()), finest);
        return new Composer(scene(), view, hidden, fonts, snapping, finest).compose(area, shot.isTransparent);
    }
}
