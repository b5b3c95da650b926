package dev.plotwire.figures.internal;

import dev.plotwire.figures.Figure;
import dev.plotwire.internal.support.Accessor;
import dev.plotwire.viewers.Viewer;
import java.util.function.BiConsumer;

/** What the server tells a figure. */
public final class FigureAccess {
    /** Records that a viewer has come (true) or gone. */
    public static final Accessor<Figure, BiConsumer<Viewer, Boolean>> PRESENCE = new Accessor<>();

    private FigureAccess() {}
}
