package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.colors.Color;
import dev.plotwire.figures.Figure;
import dev.plotwire.gallery.Exhibit;
import dev.plotwire.gallery.Gallery;
import dev.plotwire.gallery.examples.ArrowsField;
import dev.plotwire.gallery.examples.LiveSignal;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.signals.Subscription;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class GalleryTest extends BrowserTest {
    static Stream<String> names() {
        return Gallery.exhibits().stream().map(Exhibit::name);
    }

    /** The pictures go to target/screenshots, to be looked at. */
    @ParameterizedTest
    @MethodSource("names")
    void drawsAndLeavesItsEdgesFree(String name) {
        Exhibit exhibit = Gallery.exhibits().get(names().toList().indexOf(name));
        Figure shown = exhibit.create().figure();
        int width = (int) shown.width.get().orElse(900);
        int height = (int) shown.height.get().orElse(640);
        Tab tab = newTab(width, height, 1).visit(publish(shown).url());
        Picture picture = tab.picture();
        picture.save(name);

        Picture.Blob ink = picture.find(color -> Picture.difference(color, shown.backgroundColor.get()) > 8);
        assertThat(ink.area()).isGreaterThan(8000);
        assertThat(List.of(ink.left(), ink.top(), width - ink.right(), height - ink.bottom()))
                .allMatch(margin -> margin >= 2);
        assertThat(tab.notice().textContent()).isEmpty();
        assertThat(exhibit.summary()).endsWith(".").doesNotContain("*", "\n");
    }

    @Test
    void theArrowFieldCirclesAsItShould() {
        Figure field = new ArrowsField().figure();
        Picture picture = newTab(800, 800, 1).visit(publish(field).url()).picture();
        BlockNode axis = nodes(field, 800, 800).get(0);
        Predicate<Color> yellow = color -> color.red() > 100 && color.blue() < 60;

        Picture.Spot tail = spot(axis, 800, 1.653, 0);
        Picture.Spot tip = spot(axis, 800, 1.653 + 0.299, 0);
        assertColor(picture, tip.plus(-5, 0), Color.of("#fde725"), 4);
        assertThat(picture.find(yellow, tail.x() - 1, tip.x() + 2, tail.y() - 6, tail.y() + 6)
                        .center()
                        .x())
                .as("the head is on the right")
                .isGreaterThan((tail.x() + tip.x()) / 2 + 3);
        assertColor(picture, spot(axis, 800, 0, 1.488 - 0.299).plus(0, -5), Color.of("#fde725"), 4);
    }

    @Test
    void aRunningExampleMovesUntilItIsStopped() {
        var example = new LiveSignal();
        Tab tab = open(publish(example.figure()).url());
        Picture still = tab.picture();
        Subscription running = example.start();
        try (running) {
            tab.page.waitForCondition(() -> tab.screenshot().pixelsDifferentFrom(still) > 1000);
        }
        assertThat(tab.picture().pixelsDifferentFrom(still)).isGreaterThan(1000);
    }
}
