package dev.plotwire.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.text.internal.TextAccess;
import dev.plotwire.text.internal.WordWrap;
import java.util.List;
import org.junit.jupiter.api.Test;

class LatexTest {
    @Test
    void mathematicsBecomesRichText() {
        assertThat(Latex.read("x_1^{2}"))
                .isEqualTo(RichText.of(RichText.italic("x"), RichText.subscript("1"), RichText.superscript("2")));
        assertThat(Latex.read("Cost in \\$: $-a-\\frac{b+1}{\\sqrt{2}}\\,\\text{m s}$"))
                .hasToString("Cost in $: −a − (b+1)/(√2) m s");
        assertThat(Latex.read("\\sin\\left(\\Omega t\\right) \\le 90^\\circ")).hasToString("sin(Ωt) ≤ 90°");
    }

    @Test
    void whatCannotBeSetIsRefused() {
        assertThatThrownBy(() -> Latex.read("\\begin{matrix}")).hasMessageContaining("\\begin is not supported");
        for (String broken : List.of("{a", "a}", "x^", "$x", "\\", "{".repeat(100_000))) {
            assertThatThrownBy(() -> Latex.read(broken)).isInstanceOf(IllegalArgumentException.class);
        }
    }

    @Test
    void linesWrapAtSpacesAcrossStyles() {
        List<TextRun> runs =
                TextAccess.RUNS.of(RichText.of("one two ", RichText.bold("three"), " incomprehensibilities x"));
        assertThat(WordWrap.of(runs, 4.5))
                .extracting(TextRun::text)
                .containsExactly("one two\n", "three", "\nincomprehensibilities\nx");
    }
}
