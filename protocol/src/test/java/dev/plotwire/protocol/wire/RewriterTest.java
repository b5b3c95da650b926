package dev.plotwire.protocol.wire;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.TextStyle;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RewriterTest {
    private final Stroke stroke = new Stroke(1, new Rgba(1));
    private final TextStyle style = new TextStyle(12, false, new Rgba(2));
    private final Map<String, List<Record>> value = Map.of("key", List.of(stroke, style));

    @Test
    void rulesRunFromTheInsideOut() {
        var rewriter = new Rewriter()
                .on(Stroke.class, old -> new Stroke(old.color().bits(), old.color()))
                .on(Rgba.class, old -> new Rgba(old.bits() + 4));
        assertThat(rewriter.rewrite(value))
                .isEqualTo(Map.of("key", List.of(new Stroke(5, new Rgba(5)), new TextStyle(12, false, new Rgba(6)))));
    }

    @Test
    void whatIsSkippedOrUnchangedKeepsItsIdentity() {
        var rewriter = new Rewriter(Stroke.class::isInstance).on(Rgba.class, old -> new Rgba(0));
        assertThat(rewriter.rewrite(List.of(stroke, style)).get(0)).isSameAs(stroke);
        assertThat(new Rewriter().on(Rgba.class, old -> old).rewrite(value)).isSameAs(value);
    }

    @Test
    void allPartsIncludeThoseInMapsListsAndRecords() {
        assertThat(Rewriter.allPartsOf(value).filter(Rgba.class::isInstance)).containsExactly(new Rgba(1), new Rgba(2));
    }
}
