package dev.plotwire.baking;

import dev.plotwire.export.internal.ExportSettings;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.export.internal.saving.Progress;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.algorithms.limits.BakeExtents;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.protocol.saved.Choices;
import java.io.IOException;
import java.util.List;

/** Steps a figure through every combination of its parameters. Closing it restores their values. */
final class Sweep implements AutoCloseable {
    final List<Parameter<?>> parameters;
    final ExportSettings settings;
    final Fonts fonts;
    final Choices choices;
    final int states;

    private final Figure figure;
    private final StateSpace space;
    private FigureReader reader;

    /** What is done in each state. */
    interface Visit {
        void accept(int state) throws IOException;
    }

    Sweep(Figure figure, List<Parameter<?>> parameters, int maxStates, ExportSettings settings) throws IOException {
        this.figure = figure;
        this.parameters = parameters;
        this.settings = settings;
        reader = new FigureReader(figure);
        fonts = new Fonts(settings.fonts);
        space = new StateSpace(parameters, maxStates);
        boolean isExplored = false;
        try {
            choices = space.explore();
            isExplored = true;
        } finally {
            if (!isExplored) space.restore();
        }
        states = choices.states().size();
    }

    FigureReader reader() {
        return reader;
    }

    void enter(int state) {
        space.enter(state);
    }

    void visitAll(String task, Visit visit) throws IOException {
        try (var progress = new Progress(task, states)) {
            for (int state = 0; state < states; state++) {
                enter(state);
                visit.accept(state);
                progress.step();
            }
        }
    }

    /** From now on the figure is read with automatic limits and color ranges that cover every state. */
    void steadyLimits() throws IOException {
        var extents = new BakeExtents();
        var measuring = new FigureReader(figure, extents);
        visitAll("Finding limits", state -> measuring.model().get());
        reader = new FigureReader(figure, extents);
    }

    @Override
    public void close() {
        space.restore();
    }
}
