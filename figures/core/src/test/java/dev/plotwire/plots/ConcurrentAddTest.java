package dev.plotwire.plots;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.signals.Signal;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConcurrentAddTest {
    private final Axis axis = new Figure().at(0, 0).add(new Axis());
    private final List<Lines> lines =
            Stream.generate(() -> new Lines(new double[] {1, 2})).limit(4).toList();

    /** Another thread adds two lines after this one has chosen the colors of its own, and before it commits them. */
    private void assertOvertakenAddsGetOtherColors(Axis other) {
        Signal.batch(() -> {
            lines.subList(0, 2).forEach(axis::add);
            CompletableFuture.runAsync(() -> lines.subList(2, 4).forEach(other::add), task -> new Thread(task).start())
                    .join();
        });
        assertThat(lines).extracting(line -> line.color.get()).doesNotHaveDuplicates();
    }

    @Test
    void plotsThatAreAddedAtOnceGetDifferentColors() {
        assertOvertakenAddsGetOtherColors(axis);
    }

    @Test
    void soDoThoseOfTwinAxes() {
        assertOvertakenAddsGetOtherColors(axis.addRightAxis());
    }
}
