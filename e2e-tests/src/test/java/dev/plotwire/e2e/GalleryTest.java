package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.export.SaveOptions;
import dev.plotwire.figures.Figure;
import dev.plotwire.gallery.examples.internal.LiveSignal;
import dev.plotwire.gallery.internal.Exhibit;
import dev.plotwire.gallery.internal.Gallery;
import dev.plotwire.internal.scene.FigureModel;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.Subscription;
import dev.plotwire.twins.TwinCases;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class GalleryTest extends BrowserTest {

    /** The pictures go to target/screenshots, to be looked at. */
    @TestFactory
    Stream<DynamicTest> eachDrawsAsJavaSavesItAndLeavesItsEdgesFree() {
        // One tab, whose figure is replaced, compiles the common shaders once.
        Tab tab = open(server.publish("shown", figure).url()).awaitState("ready");
        return Gallery.exhibits().stream()
                .map(exhibit -> DynamicTest.dynamicTest(exhibit.name(), () -> check(exhibit, tab)));
    }

    private void check(Exhibit exhibit, Tab tab) throws IOException {
        String name = exhibit.name();
        Figure shown = exhibit.create().figure();
        int width = (int) shown.width.get().orElse(900);
        int height = (int) shown.height.get().orElse(640);

        tab.page.setViewportSize(width, height);
        server.publish("shown", shown.title.set(name));
        tab.awaitValue(tab.page::title, name);
        Picture picture = tab.picture();
        picture.assertAlike(Picture.of(shown, SaveOptions.defaults()), Picture.ALIKE, name);

        Picture.Blob ink = picture.find(color -> Picture.difference(color, shown.backgroundColor.get()) > 8);
        assertThat(ink.area()).isGreaterThan(8000);
        assertThat(List.of(ink.left(), ink.top(), width - ink.right(), height - ink.bottom()))
                .allMatch(margin -> margin >= 2);
        assertThat(tab.notice().textContent()).isEmpty();
        assertThat(exhibit.summary()).endsWith(".").doesNotContain("*", "\n");
    }

    record LabelCase(String name, Scene scene) {}

    /** The client's own test then checks that none of these figures' labels overlap or are cut off. */
    @Test
    void everyFigureCanBeLaidOutAtDesktopSizes() throws IOException {

        List<LabelCase> cases = new ArrayList<>();
        for (Exhibit exhibit : Gallery.exhibits()) {
            FigureModel model =
                    new FigureReader(exhibit.create().figure()).model().get();
            for (Viewport window : List.of(Viewport.of(900, 640), Viewport.of(1600, 900))) {
                Scene scene = model.sceneFor(window);
                assertThat(scene.blocks().values())
                        .allMatch(node -> node.box().left() >= 0
                                && node.box().right() <= scene.size().width());
                cases.add(new LabelCase(exhibit.name(), scene));
            }
        }
        TwinCases.write("gallery", cases);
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
