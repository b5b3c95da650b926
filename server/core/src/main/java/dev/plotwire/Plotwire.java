package dev.plotwire;

import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.export.VideoOptions;
import dev.plotwire.export.internal.saving.PendingFile;
import dev.plotwire.export.internal.video.Recorder;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Plot;
import dev.plotwire.server.internal.DefaultServer;
import dev.plotwire.server.internal.pages.Saving;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * Shows and saves figures. They are shown on a default server, which starts with the first and stops when the last is
 * closed.
 *
 * <p>The environment variables {@code PLOTWIRE_HOST}, {@code PLOTWIRE_PORT}, {@code PLOTWIRE_PUBLIC_URL},
 * {@code PLOTWIRE_TOKEN} and {@code PLOTWIRE_ALLOWED_ORIGINS} configure that server as {@link PlotServer.Builder}
 * would. {@code BROWSER=none} opens no browser.
 *
 * <p>The JVM outlives {@code main} while a tab is open. If nobody has come yet, or the last connection was lost rather
 * than closed, it waits for {@code PLOTWIRE_LINGER}, by default 10 minutes.
 */
public final class Plotwire {
    private static final DefaultServer SERVER = new DefaultServer(System.getenv());

    private Plotwire() {}

    /**
     * Shows a figure and returns at once. It prints the link on standard output and opens it in a browser; without a
     * desktop it also prints the {@code ssh} command that reaches it. Anyone who has the link can operate the figure.
     *
     * @throws java.io.UncheckedIOException if the configured address cannot be listened on
     */
    public static LiveFigure show(Figure figure) {
        return new LiveFigure(SERVER.show(figure));
    }

    /** Shows a plot, in the figure that {@link Figure#of} gives for it. */
    public static LiveFigure show(Plot<?> plot) {
        return show(Figure.of(plot));
    }

    /**
     * Saves a figure as it is now, with no browser. The extension picks png, svg, pdf or html. The same figure gives
     * the same bytes, and an existing file is replaced only once the new one is complete.
     */
    public static void save(Figure figure, Path file) throws IOException {
        save(figure, file, SaveOptions.defaults());
    }

    /** Saves a figure at another size or scale, without its background, or in part. */
    public static void save(Figure figure, Path file, SaveOptions options) throws IOException {
        PendingFile.write(file, Saving.of(figure, FileFormat.of(file), options));
    }

    /** Saves a plot, in the figure that {@link Figure#of} gives for it. */
    public static void save(Plot<?> plot, Path file) throws IOException {
        save(plot, file, SaveOptions.defaults());
    }

    /** Saves a plot at another size or scale, or without its background. */
    public static void save(Plot<?> plot, Path file, SaveOptions options) throws IOException {
        save(Figure.of(plot), file, options);
    }

    /** Writes a figure to a stream, which stays open. */
    public static void save(Figure figure, OutputStream out, FileFormat format, SaveOptions options)
            throws IOException {
        Saving.of(figure, format, options).writeTo(out);
    }

    /**
     * Returns a figure as HTML for another page or a notebook's cell. It needs nothing else, and can be zoomed, turned
     * and hovered.
     */
    public static String htmlFragment(Figure figure, SaveOptions options) {
        return Saving.fragment(figure, options);
    }

    /**
     * Calls {@code step} with each value in turn, and adds a frame after each to an .mp4 or a .gif file. A terminal
     * shows the progress.
     */
    public static <T> void record(Figure figure, Path file, Iterable<? extends T> values, Consumer<? super T> step)
            throws IOException {
        record(figure, file, values, step, VideoOptions.defaults());
    }

    /** Records a video at another frame rate or size. */
    public static <T> void record(
            Figure figure, Path file, Iterable<? extends T> values, Consumer<? super T> step, VideoOptions options)
            throws IOException {
        Recorder.record(figure, file, values, step, options);
    }
}
