package dev.plotwire.text.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.text.RichText;
import org.junit.jupiter.api.Test;

class TextMetricsTest {
    private static final TextStyle STYLE = new TextStyle(10, false, new Rgba(0xff));

    private static Dimensions measure(CharSequence text) {
        return TextMetrics.measure(TextAccess.RUNS.of(RichText.of(text)), STYLE);
    }

    @Test
    void theBundledFontCoversLatinGreekCyrillicAndMath() {
        "aéŁαΩжЯ−×±≤≈√°"
                .chars()
                .mapToObj(Character::toString)
                .forEach(
                        letter -> assertThat(measure(letter).width()).as(letter).isStrictlyBetween(2.0, 10.0));
        assertThat(measure("漢").width()).isEqualTo(10);
    }

    @Test
    void aTextIsAsWideAsItsWidestLine() {
        assertThat(measure("i\nwide\n"))
                .isEqualTo(new Dimensions(measure("wide").width(), 36));
    }

    @Test
    void stylesChangeTheWidth() {
        assertThat(measure(RichText.superscript("22")).width())
                .isCloseTo(0.7 * measure("22").width(), within(1e-9));
        assertThat(measure(RichText.bold("word")).width())
                .isGreaterThan(measure("word").width());
    }
}
