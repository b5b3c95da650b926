package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colors;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.plots.Scatter;
import java.nio.file.Files;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;

class PhoneTest extends BrowserTest {
    @Test
    void aWideGridIsScaledDownAndStillTakesTapsAndSaves() throws Exception {
        var taps = new LinkedBlockingQueue<PointerEvent>();
        for (int column = 0; column < 3; column++)
            figure.at(0, column).add(new Axis()).title.set("Panel " + column);
        Axis last = (Axis) figure.at(0, 2).content();
        last.add(new Scatter(of(1, 2), of(1, 2)))
                .markerSize
                .set(40)
                .color
                .set(Colors.of("blue", "red"))
                .onClick(taps::add);
        Tab tab = newTab(390, 720, 1).visit(publish(figure).url());
        Picture picture = tab.picture();
        picture.save("phone");

        Picture.Blob ink = picture.find(color -> Picture.difference(color, Color.WHITE) > 60);
        assertThat(ink.right()).isBetween(370.0, 388.0);
        assertThat(picture.find("blue").center().distanceTo(picture.find("red").center()))
                .isGreaterThan(300);
        assertThat(picture.find("red").width())
                .as("a marker of 28 pixels, scaled")
                .isBetween(10.0, 20.0);
        assertThat(tab.page.locator("plotwire-figure .window").evaluate("window => window.scrollHeight"))
                .isEqualTo(720);

        new Fingers(tab).tap(picture.find("red").center());
        assertThat(next(taps).index()).isEqualTo(1);

        var button = tab.tool("Save picture").boundingBox();
        assertThat(button.height).isCloseTo(24, within(1.0));
        assertThat(button.y + button.height).as("the toolbar covers no title").isLessThan(ink.top());
        tab.tool("Save picture").click();
        String svg = Files.readString(tab.page
                .waitForDownload(() -> tab.page.getByText("SVG").click())
                .path());
        assertThat(svg).containsPattern("<svg[^>]* width=\"[67]\\d\\d\"");
    }
}
