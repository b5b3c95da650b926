package dev.plotwire.sources;

import dev.plotwire.geometry.Points;
import java.util.List;

/**
 * Data too large to send whole. For each view it gives what those pixels can show: the {@link Points} of a line, or a
 * {@link PixelGrid}. Answers are kept and shared among viewers, so they must not change; when the data do, give the
 * plot another source.
 *
 * @param <T> the type of the answers
 */
public interface ViewSource<T> {
    /**
     * Returns a few points that reach as far as the data, such as two opposite corners. They give the automatic limits,
     * and make an axis show times if their columns are times. It is called often, so it has to be quick.
     */
    Points extent();

    /**
     * Works out the answer for a view, on a thread of its own. That thread is interrupted once nobody waits for the
     * answer. What this throws is shown on the plot, and the next view asks again.
     */
    T answer(View view);

    /** Returns the names of the layers of a grid of {@link Aggregate#CATEGORIES}. Default: none. */
    default List<String> categoryNames() {
        return List.of();
    }
}
