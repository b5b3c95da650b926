package dev.plotwire.export.internal.saving;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Pose;
import dev.plotwire.protocol.scene.Units;
import org.junit.jupiter.api.Test;

class SceneBudgetTest {
    private static final double GAP = Double.NaN;

    private static ChunkedArray array(double... values) {
        return ChunkedArray.generate(ElementType.F64, values.length, i -> values[i]);
    }

    @Test
    void aMarkerThatStaysKeepsItsOwnApproach() {
        ChunkedArray paths = array(1, 2, GAP, 3, 4, 5, GAP, 6, 7, GAP, 8, 9);
        var pose = new Pose(
                Units.DATA, array(0), array(10, 20, 30, 40), array(0), null, new Coordinates(paths, paths, null));

        ChunkedArray kept = array(3, 4, 5, GAP, 8, 9);
        assertThat(SceneBudget.picked(pose, 4, new int[] {1, 3}))
                .isEqualTo(new Pose(
                        Units.DATA, array(0), array(20, 40), array(0), null, new Coordinates(kept, kept, null)));
    }
}
