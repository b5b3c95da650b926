package dev.plotwire.server.internal.hosting;

import java.util.Optional;
import java.util.stream.Stream;

/** What is published under one name: a figure that all share, or a figure for each viewer. */
public sealed interface Publication permits SharedFigure, PerViewerFigures {
    /** Gives a connection its figure, now or once that is built. */
    void admit(ViewerConnection connection);

    /** Returns the figure that a viewer has. */
    Optional<PublishedFigure> figureOf(Admission admission);

    /** Returns the figure that all share. */
    Optional<PublishedFigure> shared();

    /** Returns the figures that wait for their viewer to come back. */
    Stream<PrivateFigure> waiting();

    /** Stops following the figures. Their connections have been closed. */
    void close();
}
