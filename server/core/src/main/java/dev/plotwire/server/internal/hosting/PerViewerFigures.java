package dev.plotwire.server.internal.hosting;

import dev.plotwire.figures.Figure;
import dev.plotwire.viewers.Viewer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The figures that one factory has built, each for one tab. */
public final class PerViewerFigures implements Publication {
    private final Function<? super Viewer, Figure> factory;
    private final Hosting hosting;
    private final Map<Admission, PrivateFigure> figures = new ConcurrentHashMap<>();
    private volatile boolean isClosed;

    public PerViewerFigures(Function<? super Viewer, Figure> factory, Hosting hosting) {
        this.factory = factory;
        this.hosting = hosting;
    }

    @Override
    public void admit(ViewerConnection connection) {
        Admission tab = connection.admission;
        PrivateFigure own = figures.computeIfAbsent(
                tab, fresh -> new PrivateFigure(tab, factory, hosting, freed -> figures.remove(tab, freed)));
        if (!own.connect(connection)) {
            figures.remove(tab, own);
            admit(connection);
        }
        if (isClosed) close();
    }

    @Override
    public Optional<PublishedFigure> figureOf(Admission admission) {
        return Optional.ofNullable(figures.get(admission)).flatMap(PrivateFigure::figure);
    }

    @Override
    public Optional<PublishedFigure> shared() {
        return Optional.empty();
    }

    @Override
    public Stream<PrivateFigure> waiting() {
        return figures.values().stream().filter(PrivateFigure::isWaiting);
    }

    @Override
    public void close() {
        isClosed = true;
        List.copyOf(figures.values()).forEach(PrivateFigure::free);
    }
}
