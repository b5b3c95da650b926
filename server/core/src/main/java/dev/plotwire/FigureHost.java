package dev.plotwire;

import dev.plotwire.figures.Figure;
import dev.plotwire.viewers.Viewer;
import java.net.URI;
import java.util.function.Function;

/** Serves named figures, from a {@link PlotServer} or from the application's own web server. */
public interface FigureHost {
    /**
     * Serves a figure that all its viewers share. Nothing is printed and no browser is opened. A figure that had the
     * name is closed, and its tabs and links go over to this one.
     *
     * @param name the last part of the link: any text of 1 to 256 characters
     * @throws IllegalArgumentException if the name is empty or longer
     */
    LiveFigure publish(String name, Figure figure);

    /**
     * Serves each tab a figure of its own. That figure outlasts a reload or a short cut, and is freed once its tab has
     * been away for the grace period. Then the subscriptions that the factory made are closed, and the viewer's
     * {@link Viewer#onLeave} actions run.
     *
     * @param factory runs on a worker thread, and may be slow. What it throws is logged, and that tab is told.
     * @throws IllegalArgumentException if the name is empty or longer than 256 characters
     */
    LiveFigure publishPerViewer(String name, Function<? super Viewer, Figure> factory);

    /**
     * Cuts a user's connections, so that each of its tabs has to be authorized again. Call it when the user has signed
     * out or has other rights. Tabs that are still let in go on by themselves.
     */
    void reauthorize(String user);

    /** Returns the link to a list of the figures. */
    URI indexUrl();
}
