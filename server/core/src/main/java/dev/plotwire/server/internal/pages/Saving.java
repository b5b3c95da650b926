package dev.plotwire.server.internal.pages;

import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.export.internal.ExportSettings;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.export.internal.saving.ExportSnapshot;
import dev.plotwire.export.internal.saving.PendingFile;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.FigureReader;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a figure in any format. */
public final class Saving {
    private Saving() {}

    /** Checks the options first, and reads the figure only when the result is given a stream. */
    public static PendingFile.Content of(Figure figure, FileFormat format, SaveOptions options) throws IOException {
        ExportSettings settings = ExportSettings.OF_OPTIONS.of(options);
        ExportSnapshot.checkSize(figure, settings, ExportSnapshot.scaleOf(format, settings));
        var fonts = new Fonts(settings.fonts);
        return out -> write(ExportSnapshot.of(new FigureReader(figure), format, settings, fonts), format, out);
    }

    public static String fragment(Figure figure, SaveOptions options) {
        ExportSettings settings = ExportSettings.OF_OPTIONS.of(options);
        ExportSnapshot.checkSize(figure, settings, 1);
        return StandalonePage.of(ExportSnapshot.of(new FigureReader(figure), FileFormat.HTML, settings, new Fonts()))
                .fragment();
    }

    public static void write(ExportSnapshot snapshot, FileFormat format, OutputStream out) throws IOException {
        switch (format) {
            case PNG -> snapshot.writePng(out);
            case SVG -> snapshot.writeSvg(out);
            case PDF -> snapshot.writePdf(out);
            case HTML -> StandalonePage.of(snapshot).write(out);
        }
        snapshot.fonts().warnOfMissing();
        out.flush();
    }
}
