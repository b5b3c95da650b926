package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import dev.plotwire.LiveFigure;
import dev.plotwire.PlotServer;
import dev.plotwire.Plotwire;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Legend;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.State;
import dev.plotwire.ticks.TickFormat;
import dev.plotwire.widgets.Button;
import dev.plotwire.widgets.Checkbox;
import dev.plotwire.widgets.Slider;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The banner that tells of errors. */
class NoticeTest extends BrowserTest {
    private static void assertCoversNoControl(Tab tab) {
        BoundingBox banner = tab.notice().boundingBox();
        for (Locator control : tab.page.locator(".widget, .toolbar").all()) {
            BoundingBox box = control.boundingBox();
            assertThat(new Rectangle2D.Double(banner.x, banner.y, banner.width, banner.height)
                            .intersects(box.x, box.y, box.width, box.height))
                    .as("covers %s", control.textContent())
                    .isFalse();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 9})
    void anErrorCoversNoControlAndCanBeDismissedUntilTheNext(int rows) {
        for (int row = 0; row < rows; row++) figure.at(row, 0).add(Slider.ints(0, 9));
        Button button = figure.at(rows, 0).add(new Button("Go"));
        if (rows == 2) figure.at(rows + 1, 0).add(new Axis());
        button.onClick(() -> {
            throw new AssertionError("Press " + button.value.get()
                    + " went wrong, and this message about it is so long that it takes more than one line.");
        });
        Tab tab = open().awaitState("ready");

        tab.page.getByText("Go").click();
        tab.page.getByText("Press 1").waitFor();
        tab.picture().save("error-over-" + rows + "-rows");
        assertCoversNoControl(tab);

        tab.tool("Dismiss").click();
        assertThat(tab.notice().isVisible()).isFalse();
        tab.page.getByText("Go").click();
        tab.page.getByText("Press 2").waitFor();
    }

    @Test
    void aFigureThatStandsStillGoesOnSayingSoAfterTheBannerIsDismissed() {
        var step = State.of(0);
        Button button = figure.at(1, 0).add(new Button("Go"));
        button.label.bind(step.map(value -> "Step " + value));
        plainAxis().title.bind(step.map(value -> value % 3 == 0 ? "Fine" : "" + Integer.parseInt("bad " + value)));
        Tab tab = open().awaitState("ready");
        step.set(1);
        tab.page.getByText("bad 1").waitFor();

        tab.tool("Dismiss").click();
        step.set(2);
        tab.page.getByText("Step 2").waitFor();

        assertThat(tab.notice().innerText().strip()).isEqualTo("Out of date");
        assertThat(tab.tool("Dismiss").isVisible()).isFalse();
        step.set(3);
        tab.awaitValue(tab.notice()::isVisible, false);
        step.set(4);
        tab.page.getByText("bad 4").waitFor();
    }

    @Test
    void aViewerCanUndoWhatMakesATickFunctionFailAlsoAfterAReload() {
        Checkbox fails = figure.at(1, 0).add(new Checkbox("Fail"));
        Axis axis = plainAxis();
        axis.add(new Scatter(of(5), of(5))).color.set("red").label.set("Dot");
        axis.add(new Legend());
        axis.yTickFormat.bind(fails.value.map(on -> TickFormat.using(tick -> "" + Integer.parseInt(on ? "bad" : "1"))));
        Tab tab = open();
        Picture good = tab.picture();

        tab.page.getByText("Fail", new Page.GetByTextOptions().setExact(true)).click();
        tab.page.getByText("stands still").waitFor();
        assertThat(tab.awaitState("ready").page.getByRole(AriaRole.CHECKBOX).isChecked())
                .isTrue();
        tab.page.reload();
        tab.page.getByText("stands still").waitFor();
        tab.page.getByRole(AriaRole.CHECKBOX).click();

        tab.awaitValue(tab.notice()::isVisible, false);
        tab.eventually(picture -> assertThat(picture.find("red")).isEqualTo(good.find("red")));
    }

    @Test
    void theNoticeOfThinnedDataCanBeClosed(@TempDir Path folder) throws IOException {
        plainAxis().add(new Scatter(new Random(1).doubles(50_000).toArray(), new double[50_000]));
        Path page = Files.writeString(
                folder.resolve("page.html"),
                "<!doctype html>"
                        + Plotwire.htmlFragment(figure, SaveOptions.defaults().maxHtmlBytes(100_000)));
        Tab tab = open(page.toUri()).awaitState("ready");
        assertThat(tab.notice().innerText()).contains("thinned out");

        tab.tool("Dismiss").click();

        assertThat(tab.notice().isVisible()).isFalse();
    }

    @Test
    void aDownloadThatFailsSaysSoInTheFigureAndLeavesTheHostPageAlone() throws IOException {
        var isBroken = State.of(false);
        plainAxis().title.bind(isBroken.map(broken -> broken ? "Title " + Integer.parseInt("?") : "Title"));
        try (var site = new Site();
                PlotServer allowing =
                        PlotServer.builder().allowOrigin(site.origin.toString()).start()) {
            LiveFigure live = allowing.publish("run", figure);
            Tab tab = open(site.page(live, "<plotwire-figure src='" + live.url() + "'></plotwire-figure>"))
                    .losingRequests()
                    .awaitState("ready");
            isBroken.set(true);
            tab.tool("Save picture").click();
            tab.page.getByText("SVG").click();

            tab.page
                    .getByText("The SVG download failed. The figure cannot be saved now.")
                    .waitFor();
            assertThat(tab.page.title()).isEqualTo("Wiki");

            isBroken.set(false);
            tab.tool("Save picture").click();
            Download download = tab.page.waitForDownload(
                    () -> tab.page.locator(".formats").getByText("SVG").click());
            assertThat(download.suggestedFilename()).isEqualTo("run.svg");
            tab.awaitValue(tab.notice()::isVisible, false);
        }
    }
}
