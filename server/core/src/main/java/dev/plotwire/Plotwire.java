package dev.plotwire;

import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Plot;
import dev.plotwire.server.internal.DefaultServer;

/**
 * Shows figures on a default server, which starts with the first and stops when the last is closed.
 *
 * <p>The environment variables {@code PLOTWIRE_HOST}, {@code PLOTWIRE_PORT}, {@code PLOTWIRE_PUBLIC_URL} and
 * {@code PLOTWIRE_TOKEN} configure that server as {@link PlotServer.Builder} would. {@code BROWSER=none} opens no
 * browser.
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
     * @throws UncheckedIOException if the configured address cannot be listened on
     */
    public static LiveFigure show(Figure figure) {
        return new LiveFigure(SERVER.show(figure));
    }

    /** Shows one plot, in the figure that {@link Figure#of} makes for it. */
    public static LiveFigure show(Plot<?> plot) {
        return show(Figure.of(plot));
    }
}
