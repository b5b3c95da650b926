package dev.plotwire.export.internal.video;

import dev.plotwire.attributes.Theme;
import dev.plotwire.colors.Color;
import dev.plotwire.export.FileFormat;
import dev.plotwire.export.VideoOptions;
import dev.plotwire.export.internal.ExportSettings;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.export.internal.raster.Bitmap;
import dev.plotwire.export.internal.raster.PixelBox;
import dev.plotwire.export.internal.saving.ExportSnapshot;
import dev.plotwire.export.internal.saving.PendingFile;
import dev.plotwire.export.internal.saving.Progress;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.FigureReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Steps a figure through some values, and encodes a frame after each. */
public final class Recorder {
    /** Browsers stretch a delay under 20 ms to 100 ms, so a faster GIF leaves out frames and keeps its length. */
    private static final int FASTEST_GIF = 50;

    private Recorder() {}

    public static <T> void record(
            Figure figure, Path target, Iterable<? extends T> values, Consumer<? super T> step, VideoOptions options)
            throws IOException {
        String name = String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT);
        boolean isGif = name.endsWith(".gif");
        if (!isGif && !name.endsWith(".mp4"))
            throw new IllegalArgumentException(
                    target + ": a video cannot be saved under this extension. Use .mp4 or .gif.");
        ExportSettings settings = ExportSettings.OF_OPTIONS.of(options.picture());
        if (settings.isTransparent)
            throw new IllegalArgumentException(
                    "A video cannot be transparent. Set the figure's backgroundColor instead.");
        ExportSnapshot.checkSize(figure, settings, settings.pixelScale);
        Iterator<? extends T> remaining = values.iterator();
        if (!remaining.hasNext()) throw new IllegalArgumentException("A video needs a frame. Pass at least one value.");
        var reader = new FigureReader(figure);
        var fonts = new Fonts(settings.fonts);
        Supplier<Bitmap> draw = () -> ExportSnapshot.of(reader, FileFormat.PNG, settings, fonts)
                .bitmap()
                .over(backdropOf(figure.theme.get()));
        int stepRate = options.frameRate();
        int frameRate = isGif ? Math.min(stepRate, FASTEST_GIF) : stepRate;
        try (var file = new PendingFile(target);
                var progress = new Progress(
                        "Recording " + target.getFileName(), values instanceof Collection<?> all ? all.size() : 0)) {
            step.accept(remaining.next());
            Bitmap drawn = draw.get();
            // H.264 needs even sides. Every frame keeps the first one's size.
            var box = new PixelBox(
                    0, drawn.width + (isGif ? 0 : drawn.width % 2), 0, drawn.height + (isGif ? 0 : drawn.height % 2));
            Bitmap first = drawn.part(box);
            Optional<Path> ffmpeg = options.ffmpeg() ? Ffmpeg.find() : Optional.empty();
            try (Encoder encoder = ffmpeg.isPresent()
                    ? new Ffmpeg(ffmpeg.get(), file.path, isGif, first, frameRate)
                    : isGif ? new JavaGif(file.path, frameRate) : new JavaMp4(file.path, first, frameRate)) {
                encoder.add(first);
                progress.step();
                for (long steps = 1; remaining.hasNext(); steps++) {
                    step.accept(remaining.next());
                    boolean startsFrame = steps * frameRate / stepRate > (steps - 1) * frameRate / stepRate;
                    if (startsFrame || !remaining.hasNext())
                        encoder.add(draw.get().part(box));
                    progress.step();
                }
                encoder.finish();
            }
            file.complete();
        }
        fonts.warnOfMissing();
    }

    /** Returns what shows through a transparent background, such that the theme's text can be read on it. */
    private static Color backdropOf(Theme theme) {
        Color background = theme.get(Theme.BACKGROUND);
        Color text = theme.get(Theme.TEXT_COLOR);
        if (background.alpha() == 1) return background;
        return text.red() + text.green() + text.blue() > 3 * 128 ? Color.BLACK : Color.WHITE;
    }
}
