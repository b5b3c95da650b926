package dev.plotwire.export.internal.marks;

import static dev.plotwire.export.internal.Samples.RED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.protocol.scene.BlockNode.PlacedText;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.TextRun.RunStyle;
import dev.plotwire.protocol.scene.TextStyle;
import dev.plotwire.protocol.scene.Vec2;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.text.internal.Face;
import dev.plotwire.text.internal.TextMetrics;
import java.util.List;
import org.junit.jupiter.api.Test;

class TypesetterTest {
    private static List<Marks.TextLine> set(List<TextRun> runs, double anchorX, double rotation) {
        var text = new PlacedText(
                runs, new TextStyle(20, false, new Rgba(RED)), new Vec2(100, 50), new Vec2(anchorX, 0), rotation);
        return new Typesetter(new Fonts(), 1).placed(List.of(text)).lines();
    }

    @Test
    void theBaselineLiesAQuarterOfTheFontSizeAboveTheBottom() {
        assertThat(set(TextRun.plain("Ab"), 0, 0))
                .singleElement()
                .extracting(Marks.TextLine::text, Marks.TextLine::start)
                .containsExactly("Ab", new Vec3(100, 55, 0));
    }

    @Test
    void aRightAlignedTextEndsAtItsPointToTheNearestPixel() {
        assertThat(set(TextRun.plain("Width"), 1, 0).get(0).start().x())
                .isEqualTo(Math.rint(100 - 20 * Face.REGULAR.advance("Width")));
    }

    @Test
    void aLineFeedStartsALineBelow() {
        List<Marks.TextLine> lines = set(TextRun.plain("a\nb"), 0, 0);
        assertThat(lines).extracting(Marks.TextLine::text).containsExactly("a", "b");
        assertThat(lines.get(0).start().y() - lines.get(1).start().y())
                .isCloseTo(20 * TextMetrics.LINE_HEIGHT, within(0.5));
    }

    @Test
    void aSuperscriptIsSmallerRaisedAndFollowsItsBase() {
        Marks.TextLine power = set(List.of(new TextRun("x", null), new TextRun("2", RunStyle.SUPERSCRIPT)), 0, 0)
                .get(1);
        assertThat(power.size()).isEqualTo(14);
        assertThat(power.start().y()).isEqualTo(63);
        assertThat(power.start().x()).isCloseTo(100 + 20 * Face.REGULAR.advance("x"), within(1e-4));
    }

    @Test
    void aTextTurnsAboutItsPoint() {
        Vec3 start = set(TextRun.plain("a"), 0, Math.PI / 2).get(0).start();
        assertThat(start.xy().distanceTo(new Vec2(95, 50))).isLessThan(1e-9);
    }

    @Test
    void controlCharactersBecomeSpaces() {
        assertThat(set(TextRun.plain("a\tb"), 0, 0))
                .extracting(Marks.TextLine::text)
                .containsExactly("a b");
    }
}
