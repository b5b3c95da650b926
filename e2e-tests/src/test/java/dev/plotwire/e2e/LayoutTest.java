package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.options.MouseButton;
import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Colorbar;
import dev.plotwire.blocks.Label;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.Orientation;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.figures.Figure;
import dev.plotwire.gallery.examples.internal.DarkTheme;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.scales.Scale;
import dev.plotwire.text.RichText;
import java.net.URI;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

class LayoutTest extends BrowserTest {
    private static boolean isViridis(Color color) {
        return color.blue() < 160
                && Picture.difference(color, Color.rgb(color.green(), color.green(), color.green())) > 25;
    }

    @Test
    void aShortTitleLeavesTheAxisItsWidth() {
        plainAxis().backgroundColor.set("yellow");
        Tab tab = open();
        Picture.Blob before = tab.picture().find("yellow");

        figure.at(-1, 0).add(new Label("Hi").color.set("red").fontSize.set(30));

        Picture after =
                tab.eventually(picture -> assertThat(picture.find("red").area()).isPositive());
        assertThat(after.find("yellow").width()).isEqualTo(before.width());
        assertThat(after.find("red").center().x()).isCloseTo(before.center().x(), within(4.0));
        assertThat(after.find("red").bottom()).isLessThan(after.find("yellow").top());
    }

    @Test
    void aColorbarHasTheDrawnHeightOfAnEqualAspectAxisAndStaysBesideIt() {
        Axis axis = plainAxis()
                .xLimits
                .set(0, 30)
                .aspect
                .set(Aspect.DATA)
                .backgroundColor
                .set("magenta");
        figure.at(0, 1)
                .add(new Colorbar(
                        axis.add(new Scatter(of(-9, -9), of(0, 0))).color.set(of(0, 1))));
        Tab tab = open();
        for (int[] window : new int[][] {{600, 450}, {1100, 220}, {400, 700}}) {
            tab.page.setViewportSize(window[0], window[1]);
            tab.eventually(picture -> {
                Picture.Blob area = picture.find("magenta");
                Picture.Blob bar = picture.find(LayoutTest::isViridis, area.right() + 3, window[0], 0, window[1]);
                assertThat(area.width() / area.height()).isCloseTo(3, within(0.06));
                assertThat(List.of(bar.top(), bar.bottom())).containsExactly(area.top(), area.bottom());
                assertThat(bar.left() - area.right()).isCloseTo(19, within(1.0));
            });
        }
    }

    @Test
    void twentyFiveAxesAllDrawAndLineUp() {
        for (int i = 0; i < 25; i++) {
            figure.at(i / 5, i % 5)
                    .add(new Axis())
                    .add(new Scatter(of(1), of(Math.pow(10, i % 4))))
                    .color
                    .set("red")
                    .markerSize
                    .set(16);
        }
        Picture picture = newTab(1000, 700, 1).visit(publish(figure).url()).picture();

        List<BlockNode> nodes = nodes(figure, 1000, 700);
        for (int i = 0; i < 25; i++) {
            assertColor(picture, spot(nodes.get(i), 700, 1, Math.pow(10, i % 4)), "red");
            assertThat(nodes.get(i).box().left())
                    .isEqualTo(nodes.get(i % 5).box().left());
        }
    }

    @Test
    void anyWindowIsSurvived() {
        Figure full = new DarkTheme().figure();
        full.at(2, 0).add(new Scene3()).add(new Scatter(of(1), of(1)));
        Tab tab = open(publish(full).url());
        Picture before = tab.picture();
        assertColor(before, new Picture.Spot(2, 2), "#16191f");
        for (int[] window : new int[][] {{1, 1}, {40, 600}, {600, 25}, {WIDTH, HEIGHT}}) {
            tab.page.setViewportSize(window[0], window[1]);
            tab.page.waitForCondition(() -> tab.page.locator("canvas").boundingBox().width == window[0]);
            assertThat(tab.awaitState("ready").notice().textContent()).isEmpty();
        }
        tab.eventuallySameAs(before);
    }

    @Test
    void aLegendClickHidesAPlotForThatViewerAlone() {
        Axis axis = plainAxis();
        axis.add(new Lines(of(0, 10), of(2, 2)))
                .color
                .set("red")
                .lineWidth
                .set(6)
                .label
                .set("Line");
        axis.add(new Scatter(of(5), of(5)))
                .color
                .set("blue")
                .markerSize
                .set(20)
                .label
                .set("Dot");
        axis.add(new Legend());
        URI link = publish(figure).url();
        Tab other = open(link);
        Picture whole = other.picture();
        Tab tab = open(link).awaitState("ready");
        Picture.Spot entry =
                whole.find(Color.of("red")::equals, 0, WIDTH, 0, 100).center();
        assertThat(entry.x()).as("at the top right").isGreaterThan(500);

        tab.click(entry);
        tab.eventually(picture -> {
            assertColor(picture, spot(5, 2), "white");
            assertColor(picture, spot(5, 5), "blue");
            assertThat(picture.at(entry).green()).as("veiled").isGreaterThan(100);
        });
        other.eventuallySameAs(whole);
        tab.page.mouse().click(entry.x(), entry.y(), new Mouse.ClickOptions().setButton(MouseButton.RIGHT));
        tab.eventually(picture -> assertThat(List.of(picture.at(spot(5, 2)), picture.at(spot(5, 5))))
                .containsExactly(Color.of("red"), Color.WHITE));
    }

    @Test
    void aColorbarShowsItsPlotsScaleBandsAndClips() {
        Scatter dots = plainAxis()
                .add(new Scatter(of(2, 5, 8), of(5, 5, 5)))
                .markerSize
                .set(20)
                .color
                .set(of(1, 10, 1000))
                .colorScale
                .set(Scale.LOG10)
                .colorRange
                .set(1, 100)
                .highClip
                .set("red");
        figure.at(1, 0)
                .add(new Colorbar(dots))
                .orientation
                .set(Orientation.HORIZONTAL)
                .size
                .set(30);
        Tab tab = open();
        Rect bar = ((BlockNode.PanelNode) nodes().get(1)).ruler().along();
        DoubleFunction<Picture.Spot> along =
                fraction -> new Picture.Spot(bar.left() + fraction * bar.width(), HEIGHT - bar.bottom() - 15);

        Picture picture = tab.picture();
        assertColor(picture, spot(5, 5), "#21908c");
        assertColor(picture, along.apply(0.5), "#21908c");
        assertColor(picture, spot(8, 5), "red");
        assertColor(picture, along.apply(1).plus(8, 0), "red");
        assertColor(picture, along.apply(1).plus(20, 12), "white");
        dots.colormap.set(Colormap.of(Colors.of("lime", "blue")).banded(2));
        tab.eventually(shown -> assertThat(List.of(shown.at(along.apply(0.49)), shown.at(along.apply(0.51))))
                .containsExactly(Color.of("lime"), Color.of("blue")));
    }

    @Test
    void richTextHasItsLinesAndColorsAndOtherScriptsAreDrawn() {
        Label label = figure.at(0, 0)
                .add(new Label(RichText.of(
                        RichText.colored(Color.of("red"), "H"),
                        RichText.colored(Color.of("lime"), RichText.superscript("H")),
                        "\n",
                        RichText.colored(Color.of("blue"), RichText.bold("H")))));
        label.fontSize.set(60);
        Tab tab = open();

        Picture picture = tab.picture();
        assertThat(picture.find("blue").bottom() - picture.find("red").bottom()).isCloseTo(72, within(1.0));
        assertThat(picture.find("red").bottom() - picture.find("lime").bottom()).isCloseTo(24, within(1.0));
        assertThat(picture.find("blue").area())
                .isGreaterThan(1.3 * picture.find("red").area());
        label.text.set("שלום");
        Picture first =
                tab.eventually(shown -> assertThat(shown.find("black").area()).isGreaterThan(500));
        label.text.set("עולם");
        tab.eventually(shown -> assertThat(shown.pixelsDifferentFrom(first))
                .as("letters, and not four equal boxes")
                .isGreaterThan(300));
    }
}
