package dev.plotwire.server.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.server.internal.hosting.Role;
import dev.plotwire.server.internal.web.ServedFigure;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The server behind {@code Plotwire.show}. It runs while it has figures. */
public final class DefaultServer {
    private final Map<String, String> environment;
    private @Nullable WebServer running;
    private int shown;

    public DefaultServer(Map<String, String> environment) {
        this.environment = environment;
    }

    public synchronized ServedFigure show(Figure figure) {
        Objects.requireNonNull(figure, "There is no figure to show.");
        Settings settings = Settings.fromEnvironment(environment);
        boolean starting = running == null;
        WebServer server = running != null ? running : new WebServer(settings);
        running = server;
        ServedFigure served = server.site.publish("figure-" + ++shown, figure, this::stopIfIdle);
        if (starting) KeepAlive.whileWanted(server, settings.linger);
        LinkAnnouncer.make(server, served.url(Role.CONTROL), environment);
        return served;
    }

    private synchronized void stopIfIdle() {
        if (running == null || !running.site.figures().isEmpty()) return;
        running.close();
        running = null;
    }
}
