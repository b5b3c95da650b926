package dev.plotwire.internal.scene.primitives;

import dev.plotwire.geometry.Points;
import dev.plotwire.plots.DensityMap;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Plot;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Decides which plots are drawn anew for each view. */
public final class ViewReducers {
    /** A browser holds up to so many with ease, and then no gesture waits for the program. */
    private static final int MOST_POINTS = 2_000_000;

    private static final int MOST_CELLS = 2048 * 2048;
    /** An answer has no more numbers than this, whatever size a viewer claims to have. */
    private static final int MOST_NUMBERS = 1 << 23;

    private ViewReducers() {}

    /** Takes the plot's ordinary drawing, and whether its axis can tell what part of it is in view. */
    public static @Nullable ViewReducer of(
            Plot<?> plot, Drawing whole, double alpha, PlotContext context, boolean followsView) {
        if (plot instanceof DensityMap map) return DensityReducer.read(map, alpha);
        if (plot instanceof Lines line && whole.primitive() instanceof Primitive.LinesNode node) {
            Optional<ViewSource<Points>> source = line.source.get();
            if (source.isPresent()) return new SourcedLineReducer(source.get(), node, context);
            boolean isLong =
                    node.elementCount() > MOST_POINTS && node.points().z() == null && whole.positions() == null;
            return isLong && followsView && node.points().x().rises() ? new LongLineReducer(node) : null;
        }
        return whole.primitive() instanceof Primitive.ImageNode node && node.elementCount() > MOST_CELLS && followsView
                ? new GridReducer(node)
                : null;
    }

    static View forGrid(View dots, int binSize, int layers) {
        double bin = Math.max(binSize, Math.sqrt((double) pixelsOf(dots) * layers / MOST_NUMBERS));
        UnaryOperator<View.Side> binned = side -> side.withPixels((int) Math.max(1, Math.round(side.pixels() / bin)));
        return new View(binned.apply(dots.x()), binned.apply(dots.y()));
    }

    static long pixelsOf(View view) {
        return (long) view.x().pixels() * view.y().pixels();
    }

    static BitSet pointsWithin(Coordinates points, Interval x, Interval y) {
        var found = new BitSet();
        for (int i = 0; i < points.size(); i++)
            if (holds(x, points.x().get(i)) && holds(y, points.y().get(i))) found.set(i);
        return found;
    }

    static boolean holds(Interval ends, double value) {
        return value >= ends.low() && value <= ends.high();
    }
}
