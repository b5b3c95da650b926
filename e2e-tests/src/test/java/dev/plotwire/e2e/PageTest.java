package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.options.AriaRole;
import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.plots.Scatter;
import java.io.IOException;
import java.nio.file.Files;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.Test;

class PageTest extends BrowserTest {
    @Test
    void thePageNamesDescribesMovesByKeysSavesAndFillsTheScreen() throws IOException {
        Axis axis = plainAxis().title.set("Loss <&>").xLabel.set("Epoch");
        axis.add(new Scatter(of(4), of(4))).color.set("red").label.set("Training");
        figure.description.set("It falls");
        Tab tab = open();
        Picture still = tab.picture();
        Picture.Spot dot = still.find("red").center();

        assertThat(tab.page.title()).isEqualTo("Loss <&>");
        assertThat(tab.page.getByRole(AriaRole.FIGURE).getAttribute("aria-label"))
                .isEqualTo("Loss <&>. It falls");
        assertThat(tab.page.getByRole(AriaRole.IMG).getAttribute("aria-label"))
                .isEqualTo("Chart “Loss <&>”. Epoch from 0 to 10, y from 0 to 10. Scatter “Training”");

        tab.page.keyboard().press("Tab");
        tab.page.keyboard().press("ArrowRight");
        tab.eventually(picture -> assertNear(picture.find("red").center(), dot.plus(-30, 0), 0.6));
        tab.page.keyboard().press("0");
        tab.page.keyboard().press("+");
        tab.page.waitForCondition(() ->
                tab.page.getByRole(AriaRole.IMG).getAttribute("aria-label").contains("Epoch from 1 to 9"));

        tab.tool("Reset view").click();
        tab.eventuallySameAs(still);
        figure.title.set("Run 7");
        tab.awaitValue(tab.page::title, "Run 7");
        assertThat(tab.page.getByText("PNG").isVisible()).isFalse();
        tab.tool("Save picture").click();
        Download download =
                tab.page.waitForDownload(() -> tab.page.getByText("PNG").click());
        assertThat(download.suggestedFilename()).isEqualTo("Run 7.png");
        assertThat(new Picture(Files.readAllBytes(download.path()), 1).pixelsDifferentFrom(still))
                .isZero();

        tab.tool("Full screen").click();
        tab.page.waitForFunction("() => document.fullscreenElement?.localName === 'plotwire-figure'");
        figure.toolbarVisible.set(false);
        tab.awaitValue(tab.tool("Full screen")::isVisible, false);
    }

    @Test
    void largeDataShowTheirProgress() {
        plainAxis()
                .add(new Heatmap(Matrix.generate(1000, 1000, (row, column) -> column < 5 ? 0 : 1)))
                .colormap
                .set(Colormap.of(Colors.of("red", "blue")));
        Tab tab = openSpied();

        assertThat(tab.page.evaluate("spy.progress.map(share => Math.round(share * 100))"))
                .asInstanceOf(InstanceOfAssertFactories.list(Integer.class))
                .hasSizeGreaterThan(5)
                .isSorted()
                .startsWith(0)
                .anyMatch(percent -> percent > 80);
        assertThat(tab.page.locator("progress").isVisible()).isFalse();
        assertColor(tab.picture(), spot(7, 5), "blue");
    }
}
