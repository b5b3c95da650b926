package dev.plotwire.internal;

import dev.plotwire.FigureHost;
import dev.plotwire.LiveFigure;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.support.Accessor;
import dev.plotwire.server.internal.web.ServedFigure;
import dev.plotwire.server.internal.web.Site;
import dev.plotwire.viewers.Viewer;
import java.lang.invoke.MethodHandles;
import java.net.URI;
import java.util.function.Function;

/** Gives a site the public interface. */
public record SiteHost(Site site) implements FigureHost {
    /** The constructor of {@link LiveFigure}. */
    public static final Accessor<ServedFigure, LiveFigure> LIVE_FIGURE = new Accessor<>();

    @Override
    public LiveFigure publish(String name, Figure figure) {
        return live(site.publish(name, figure, () -> {}));
    }

    @Override
    public LiveFigure publishPerViewer(String name, Function<? super Viewer, Figure> factory) {
        return live(site.publishPerViewer(name, factory));
    }

    @Override
    public void reauthorize(String user) {
        site.hosting.reauthorize(user);
    }

    @Override
    public URI indexUrl() {
        return site.url("");
    }

    private static LiveFigure live(ServedFigure served) {
        try {
            // It installs the accessor when it is loaded, and no instance need exist yet.
            MethodHandles.lookup().ensureInitialized(LiveFigure.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
        return LIVE_FIGURE.of(served);
    }
}
