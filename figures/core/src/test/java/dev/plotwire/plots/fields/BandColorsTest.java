package dev.plotwire.plots.fields;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.geometry.Column;
import org.junit.jupiter.api.Test;

class BandColorsTest {
    @Test
    void levelsThatAgreeInSevenDigitsStillNameDistinctBands() {
        Column levels = Column.of(1.00000001, 1.00000002, 1.00000005, 2.123456789);
        assertThat(BandColors.of(levels, new Contourf(new double[][] {{1, 2}, {1, 2}}))
                        .perBand()
                        .categoryNames())
                .containsExactly("1.00000001 to 1.00000002", "1.00000002 to 1.00000005", "1.00000005 to 2.123457");
    }

    @Test
    void tinyLevelsThatAgreeKeepTheirExponent() {
        assertThat(BandColors.nameOf(Column.of(1.00000001e-200, 1.00000002e-200), 1))
                .isEqualTo("1.00000001e−200 to 1.00000002e−200");
    }
}
