package dev.plotwire.export.internal.saving;

import dev.plotwire.export.FileFormat;
import dev.plotwire.export.internal.ExportSettings;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.export.internal.marks.DisplayList;
import dev.plotwire.export.internal.marks.DisplayListBuilder;
import dev.plotwire.export.internal.raster.Bitmap;
import dev.plotwire.export.internal.raster.PngWriter;
import dev.plotwire.export.internal.raster.Rasterizer;
import dev.plotwire.export.internal.vector.PdfWriter;
import dev.plotwire.export.internal.vector.SvgWriter;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.queries.ResolvedScene;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.signals.internal.Reading;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A figure's scene at one moment, with the settings for saving it and a method per picture format.
 *
 * @param resolved with only the blocks that are wanted
 * @param area the part of the figure that is shown
 * @param hidden the plots that are switched off in a legend
 */
public record ExportSnapshot(
        ResolvedScene resolved, Rect area, ViewState view, Set<String> hidden, ExportSettings settings, Fonts fonts) {
    private static final Dimensions USUAL_SIZE = new Dimensions(900, 640);
    private static final int MOST_SIDE = 16_384;

    /** Refuses a size that is too large, without reading the figure's data. */
    public static void checkSize(Figure figure, ExportSettings settings, double scale) {
        Dimensions own = settings.size != null
                ? settings.size
                : new Dimensions(
                        figure.width.get().orElse(USUAL_SIZE.width()),
                        figure.height.get().orElse(USUAL_SIZE.height()));
        checkSize(own, scale);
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

    /** Returns the output pixels per pixel of the layout. */
    public static double scaleOf(FileFormat format, ExportSettings settings) {
        return format == FileFormat.PNG ? settings.pixelScale : format == FileFormat.HTML ? 1 : settings.embeddedScale;
    }

    public static ExportSnapshot of(FigureReader reader, FileFormat format, ExportSettings settings, Fonts fonts) {
        Reading<FigureModel> reading = Reading.of(reader.model());
        FigureModel model = reading.get();
        Dimensions size = settings.size != null ? settings.size : model.windowOr(USUAL_SIZE);
        ResolvedScene resolved = ResolvedScene.of(
                settings.size == null ? model : model.filling(),
                Viewport.of(size, scaleOf(format, settings), ViewState.UNTOUCHED),
                format == FileFormat.HTML,
                format == FileFormat.PNG ? settings.pixelScale : 1);
        ExportSnapshot whole = of(resolved.from(reading), ViewState.UNTOUCHED, Set.of(), settings, fonts);
        ExportSnapshot wanted = settings.only.isEmpty()
                ? whole
                : whole.only(settings.only.stream().flatMap(reader::idsOf).collect(Collectors.toSet()));
        PictureTexts.check(model, wanted.scene());
        return wanted;
    }

    public static ExportSnapshot of(
            ResolvedScene resolved, ViewState view, Set<String> hidden, ExportSettings settings, Fonts fonts) {
        return new ExportSnapshot(resolved, Rect.of(resolved.scene().size()), view, hidden, settings, fonts);
    }

    public Scene scene() {
        return resolved.scene();
    }

    /** Returns some blocks, cut out with their labels. */
    public ExportSnapshot only(Set<String> ids) {
        ResolvedScene part = resolved.only(ids);
        if (part.scene().order().isEmpty())
            throw new IllegalArgumentException(
                    "That block is empty, or not in this figure. Pass one that was added to it.");
        Rect bounds = new DisplayListBuilder(part.scene(), view, hidden, fonts, 1, 1).boundsWithLabels();
        return new ExportSnapshot(part, bounds, view, hidden, settings, fonts);
    }

    public ExportSnapshot within(Rect other) {
        return new ExportSnapshot(resolved, other, view, hidden, settings, fonts);
    }

    public Bitmap bitmap() {
        DisplayList list = list(settings.pixelScale, settings.pixelScale);
        return Rasterizer.draw(list.groups(), area, list.background(), settings.pixelScale);
    }

    public void writePng(OutputStream out) throws IOException {
        PngWriter.write(bitmap(), settings.pixelScale, out);
    }

    public void writeSvg(OutputStream out) throws IOException {
        SvgWriter.write(list(1, settings.embeddedScale), settings.embeddedScale, out);
    }

    public void writePdf(OutputStream out) throws IOException {
        PdfWriter.write(list(1, settings.embeddedScale), settings.embeddedScale, out);
    }

    private DisplayList list(double snapping, double finest) {
        checkSize(new Dimensions(area.width(), area.height()), finest);
        return new DisplayListBuilder(scene(), view, hidden, fonts, snapping, finest)
                .build(area, settings.isTransparent);
    }
}
