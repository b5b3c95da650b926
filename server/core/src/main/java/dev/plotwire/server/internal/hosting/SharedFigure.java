package dev.plotwire.server.internal.hosting;

import java.util.Optional;
import java.util.stream.Stream;

/** One figure for all, on which each connection is a viewer of its own. */
public record SharedFigure(PublishedFigure figure) implements Publication {
    @Override
    public void admit(ViewerConnection connection) {
        var viewer = new HostedViewer(connection.admission, connection::disconnect);
        connection.attach(figure, viewer);
        connection.whenEnded(() -> figure.callBackQuietly(viewer::leave));
    }

    @Override
    public Optional<PublishedFigure> figureOf(Admission admission) {
        return shared();
    }

    @Override
    public Optional<PublishedFigure> shared() {
        return Optional.of(figure);
    }

    @Override
    public Stream<PrivateFigure> waiting() {
        return Stream.empty();
    }

    @Override
    public void close() {
        figure.close();
    }
}
