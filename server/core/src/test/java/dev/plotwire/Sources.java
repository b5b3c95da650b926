package dev.plotwire;

import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.plots.Lines;
import dev.plotwire.sources.View;
import dev.plotwire.sources.ViewSource;
import java.util.concurrent.Callable;

/** Sources for tests. */
final class Sources {
    private Sources() {}

    /** Returns a line whose source runs a task before each answer. */
    static Lines line(Callable<?> task) {
        return new Lines(new ViewSource<Points>() {
            @Override
            public Points extent() {
                return Points.of(new Point(0, 0), new Point(1, 1));
            }

            @Override
            public Points answer(View view) {
                try {
                    task.call();
                } catch (Exception e) {
                    raise(e);
                }
                return extent();
            }
        });
    }

    /** Throws even a checked exception, as Kotlin and Lombok do. */
    @SuppressWarnings({"unchecked", "DoNotCallSuggester"})
    static <T extends Throwable> void raise(Throwable failure) throws T {
        throw (T) failure;
    }
}
