package dev.plotwire.colors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColorTest {
    @ParameterizedTest
    @CsvSource({
        "green, #008000",
        "' NAVY ', #000080",
        "#f80, #ff8800",
        "#f808, #ff880088",
        "#0072B2, #0072b2",
        "transparent, #00000000"
    })
    void readsNamesAndHex(String text, String expected) {
        assertThat(Color.of(text)).hasToString(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#12", "#12345", "#gggggg", "#"})
    void refusesBrokenHex(String text) {
        assertThatThrownBy(() -> Color.of(text)).hasMessageContaining("is not a hex color");
    }

    @Test
    void colormapsHaveTheirPublishedColors() {
        assertThat(Colormap.of("viridis").at(0)).isEqualTo(Color.rgb(68, 1, 84));
        assertThat(Colormap.of("viridis").at(1)).isEqualTo(Color.rgb(253, 231, 37));
        assertThat(Colormap.of("spectral").at(0.5)).isEqualTo(Color.rgb(255, 255, 191));
        assertThat(Colormap.of("Spectral").reversed().at(0)).isEqualTo(Color.rgb(94, 79, 162));
    }
}
