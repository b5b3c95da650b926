package dev.plotwire.server.internal;

import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.export.internal.Shot;
import dev.plotwire.figures.Figure;
import dev.plotwire.fonts.internal.Fonts;
import dev.plotwire.saving.internal.PendingFile;
import dev.plotwire.saving.internal.Still;
import dev.plotwire.scenes.internal.FigureReader;
import java.io.IOException;
import java.io.OutputStream;

/** Writes a figure in any format. */
public final class Saving {
    private Saving() {}

    /** Checks the options first, and reads the figure only when the result is given a stream. */
    public static PendingFile.Content of(Figure figure, FileFormat format, SaveOptions options) throws IOException {
        Shot shot = Shot.OF_OPTIONS.open(options);
        Still.checkSize(figure, shot, Still.scaleOf(format, shot));
        var fonts = new Fonts(shot.fonts);
        return out -> write(Still.of(new FigureReader(figure), format, shot, fonts), format, out);
    }

    public static String fragment(Figure figure, SaveOptions options) {
        Shot shot = Shot.OF_OPTIONS.open(options);
        Still.checkSize(figure, shot, 1);
        return StandalonePage.of(Still.of(new FigureReader(figure), FileFormat.HTML, shot, new Fonts()))
                .fragment();
    }

    static void write(Still still, FileFormat format, OutputStream out) throws IOException {
        switch (format) {
            case PNG -> still.writePng(out);
            case SVG -> still.writeSvg(out);
            case PDF -> still.writePdf(out);
            case HTML -> StandalonePage.of(still).write(out);
        }
        still.fonts().warnOfMissing();
        out.flush();
    }
}
