package dev.plotwire.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.colors.ColorValues;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import org.junit.jupiter.api.Test;

class PlotInputTest {
    private static final double[] THREE = {1, 2, 3};
    private static final double[] TWO = {1, 2};

    @Test
    void mismatchedCoordinatesAreRefused() {
        assertThatThrownBy(() -> new Lines(THREE, TWO))
                .hasMessage("Lines.points: x has 3 values but y has 2. Pass one value of each per point.");
        assertThatThrownBy(() -> new Arrows(THREE, THREE, TWO, TWO))
                .hasMessageStartingWith("Arrows.vectors: There are 2 directions for 3 points");
        assertThatThrownBy(() -> new Text(THREE, THREE, "a", "b"))
                .hasMessageStartingWith("Text.text has 2 values for 3 points");
    }

    @Test
    void perPointValuesHaveToMatchThePointsEitherWayRound() {
        Scatter dots = new Scatter(THREE, THREE).color.set(THREE);

        assertThatThrownBy(() -> dots.color.set(TWO))
                .hasMessageStartingWith("Scatter.color has 2 values for 3 points")
                .hasMessageContaining("Signal.batch");
        assertThatThrownBy(() -> dots.markerSize.set(TWO))
                .hasMessageStartingWith("Scatter.markerSize has 2 values for 3 points");
        assertThatThrownBy(() -> dots.points.append(4, 4))
                .hasMessageStartingWith("Scatter.color has 3 values for 4 points");
        assertThat(dots.points.get()).isEqualTo(Points.of(THREE, THREE));
        assertThat(dots.color.get()).isEqualTo(ColorValues.of(THREE));
    }

    @Test
    void aBatchChangesLengthsTogether() {
        Scatter dots = new Scatter(THREE, THREE).color.set(THREE);
        Signal.batch(() -> dots.points.set(TWO, TWO).color.set(TWO));
        assertThat(dots.points.get().size()).isEqualTo(2);
    }

    @Test
    void aFaceIndexOutOfRangeIsNamed() {
        assertThatThrownBy(() -> new Mesh(THREE, THREE, THREE, new int[][] {{0, 1, 2}, {1, 2, 3}}))
                .hasMessage("Mesh.data: Face 1 names vertex 3, but there are 3 vertices. Indices count from 0.");
    }

    @Test
    void appendingToBoundPointsIsAnError() {
        var lines = new Lines(State.of(Points.of(TWO, TWO)));
        assertThatThrownBy(() -> lines.points.append(0, 0)).hasMessageStartingWith("Lines.points is bound to a signal");
    }

    @Test
    void arraysAreCopied() {
        double[] values = {1, 2};
        var lines = new Lines(values, values);
        values[0] = 9;
        assertThat(lines.points.get().get(0)).isEqualTo(new Point(1, 1));
    }

    @Test
    void aDoubleAppendedToFloatsKeepsItsDigits() {
        Column floats = Column.of(new float[] {0.5f});
        assertThat(floats.append(Column.of(1700000000.001)).toArray()).containsExactly(0.5, 1700000000.001);
    }
}
