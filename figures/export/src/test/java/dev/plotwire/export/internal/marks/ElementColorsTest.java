package dev.plotwire.export.internal.marks;

import static dev.plotwire.export.internal.Samples.BLUE;
import static dev.plotwire.export.internal.Samples.GAP;
import static dev.plotwire.export.internal.Samples.RED;
import static dev.plotwire.export.internal.Samples.mapped;
import static dev.plotwire.export.internal.Samples.packed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.protocol.scene.Paint;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ElementColorsTest {
    private static List<Integer> colorsOf(Paint.ColorSource source, double alpha, int count) {
        var colors = new ElementColors(new Paint(source, alpha, null));
        return IntStream.range(0, count)
                .mapToObj(i -> colors.colorAt(i).packed())
                .toList();
    }

    @Test
    void packingKeepsEveryChannelAndClampsTheRest() {
        assertThat(ElementColor.of(0x12fe0080).packed()).isEqualTo(0x12fe0080);
        assertThat(new ElementColor(2, -1, Double.NaN, 1).packed()).isEqualTo(RED);
    }

    @Test
    void blendingWithTransparencyDoesNotDarken() {
        assertThat(ElementColor.of(RED).blend(ElementColor.NONE, 0.5).packed()).isEqualTo(0xff000080);
    }

    @Test
    void aColormapInterpolatesBetweenItsStops() {
        assertThat(colorsOf(mapped(false, 0, 5, 10), 1, 3)).containsExactly(RED, 0x800080ff, BLUE);
    }

    @Test
    void aBandedColormapDoesNot() {
        assertThat(colorsOf(mapped(true, 4.9, 5, 10), 1, 3)).containsExactly(RED, BLUE, BLUE);
    }

    @Test
    void valuesOutOfRangeAndNanHaveTheirOwnColors() {
        assertThat(colorsOf(mapped(false, -1, 11, GAP, Double.POSITIVE_INFINITY), 1, 4))
                .containsExactly(0xff, -1, 0, -1);
    }

    @Test
    void thePaintsAlphaFadesEachColor() {
        assertThat(colorsOf(new Paint.ManyColors(packed(RED, 0x0000ff80)), 0.5, 2))
                .containsExactly(0xff000080, 0x0000ff40);
    }
}
