package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import dev.plotwire.attributes.Theme;
import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.plots.Heatmap;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.Button;
import dev.plotwire.widgets.Checkbox;
import dev.plotwire.widgets.IntervalSlider;
import dev.plotwire.widgets.Menu;
import dev.plotwire.widgets.Slider;
import dev.plotwire.widgets.SliderGrid;
import dev.plotwire.widgets.Textbox;
import dev.plotwire.widgets.Toggle;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class WidgetsTest extends BrowserTest {
    private final Axis axis = plainAxis();

    private static Locator control(Tab tab, AriaRole role, String name) {
        return tab.page.getByRole(
                role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    /** Returns where a thumb is at a share of its track. */
    private static Picture.Spot along(Locator control, double share) {
        var box = control.boundingBox();
        return new Picture.Spot(box.x + 8 + share * (box.width - 16), box.y + box.height / 2);
    }

    @Test
    void slidersTakeMouseKeysAndTouchAndFollowTheProgram() {
        var grid = figure.at(1, 0).add(new SliderGrid());
        Slider<String> size = grid.add("Size", Slider.of(List.of("S", "M", "L")));
        IntervalSlider<Integer> years = grid.add("Years <b>", IntervalSlider.ints(0, 10));
        Tab tab = open().awaitState("ready");
        Locator thumb = control(tab, AriaRole.SLIDER, "Size");
        Locator low = control(tab, AriaRole.SLIDER, "Years <b>, from");
        Locator high = control(tab, AriaRole.SLIDER, "Years <b>, to");
        assertThat(along(thumb, 0).x() + " " + along(thumb, 1).x())
                .as("the tracks line up")
                .isEqualTo(along(low, 0).x() + " " + along(low, 1).x());

        tab.drag(along(thumb, 0), along(thumb, 1));
        tab.awaitValue(size.value, "L");
        thumb.press("ArrowLeft");
        tab.awaitValue(size.value, "M");
        tab.drag(along(low, 0), along(low, 0.3));
        high.press("ArrowLeft");
        tab.awaitValue(years.value, new IntervalSlider.Ends<>(3, 9));
        tab.drag(along(high, 0.9), along(high, 0));
        tab.awaitValue(years.value, new IntervalSlider.Ends<>(3, 3));

        var fingers = new Fingers(tab);
        fingers.drag(along(high, 0.3), along(high, 0.7));
        fingers.drag(along(thumb, 0.5), along(thumb, 0));
        tab.awaitValue(size.value, "S");
        assertThat(years.value.get()).isEqualTo(new IntervalSlider.Ends<>(3, 7));

        years.startAt(1, 2);
        tab.page.getByText("1 – 2").waitFor();
        assertThat(List.of(low.inputValue(), high.inputValue(), thumb.getAttribute("aria-valuetext")))
                .containsExactly("1", "2", "S");
    }

    @Test
    void buttonsSwitchesAndMenusTakeMouseKeysAndTouchAndFollowTheProgramAndTheTheme() {
        Button button = figure.at(1, 0).at(0, 0).add(new Button("Go"));
        Toggle toggle = figure.at(1, 0).at(0, 1).add(new Toggle("Live"));
        Checkbox checkbox = figure.at(1, 0).at(0, 2).add(new Checkbox("Grid"));
        Menu<String> menu = figure.at(1, 0)
                .at(0, 3)
                .add(Menu.of(List.of("one", "<i>two", "three")))
                .label
                .set("Kind");
        var presses = new AtomicInteger();
        button.onClick(presses::incrementAndGet);
        Tab tab = open().awaitState("ready");
        Locator go = control(tab, AriaRole.BUTTON, "Go");
        Locator kind = control(tab, AriaRole.COMBOBOX, "Kind");
        Map<Locator, State<Boolean>> switches = Map.of(
                control(tab, AriaRole.SWITCH, "Live"),
                toggle.value,
                control(tab, AriaRole.CHECKBOX, "Grid"),
                checkbox.value);

        go.click(new Locator.ClickOptions().setClickCount(3));
        go.press("Enter");
        kind.selectOption("<i>two");
        tab.awaitValue(menu.value, "<i>two");
        kind.press("ArrowDown");
        tab.awaitValue(menu.value, "three");
        switches.forEach((control, value) -> {
            control.click();
            tab.awaitValue(value, true);
            control.press("Space");
            tab.awaitValue(value, false);
        });
        var fingers = new Fingers(tab);
        fingers.tap(along(go, 0.5));
        tab.awaitValue(presses::get, 5);
        switches.forEach((control, value) -> {
            fingers.tap(along(control, 0.5));
            tab.awaitValue(value, true);
        });

        Signal.batch(() -> {
            toggle.startAt(false);
            menu.setOptions(List.of("x", "y")).startAt("y");
            button.enabled.set(false);
            figure.theme.set(Theme.dark());
        });
        tab.page.waitForCondition(go::isDisabled);
        assertThat(List.of(control(tab, AriaRole.SWITCH, "Live").isChecked(), kind.inputValue()))
                .containsExactly(false, "y");
        assertThat(kind.evaluate("e => getComputedStyle(e).color + getComputedStyle(e).backgroundColor"))
                .isEqualTo("rgb(227, 230, 235)rgb(22, 25, 31)");
    }

    @Test
    void aTextCountsAtEnterOrOnLeavingAndARefusedOneStaysWithItsViewer() {
        Textbox box = figure.at(1, 0)
                .add(new Textbox("1", text -> Integer.parseInt(text) > 0))
                .label
                .set("Count")
                .invalidMessage
                .set("Above 0, please");
        URI link = publish(figure).url();
        Tab other = open(link).awaitState("ready");
        Tab tab = open(link).awaitState("ready");
        Locator input = control(tab, AriaRole.TEXTBOX, "Count");

        input.fill("12");
        axis.backgroundColor.set("yellow");
        tab.eventually(picture -> assertColor(picture, spot(5, 5), "yellow"));
        assertThat(List.of(input.inputValue(), box.value.get()))
                .as("typing is neither sent nor undone")
                .containsExactly("12", "1");
        input.press("Enter");
        other.awaitValue(control(other, AriaRole.TEXTBOX, "Count")::inputValue, "12");

        input.fill("twelve");
        input.press("Tab");
        tab.page.getByText("Above 0, please").waitFor();
        assertThat(List.of(
                        input.inputValue(),
                        input.getAttribute("aria-invalid"),
                        box.value.get(),
                        tab.notice().textContent()))
                .containsExactly("twelve", "true", "12", "");
        assertThat(other.page.getByText("Above 0, please").count()).isZero();
        input.press("Escape");
        assertThat(input.inputValue()).isEqualTo("12");

        new Fingers(tab).tap(along(input, 1));
        tab.page.keyboard().type("3\n");
        tab.awaitValue(box.value, "123");
        box.value.set("5");
        tab.awaitValue(input::inputValue, "5");
    }

    @Test
    void aQuickDragSkipsValuesIsNeverPulledBackAndLandsItsLast() {
        Slider<Integer> slider = figure.at(1, 0).add(Slider.ints(0, 100));
        var computed = new AtomicInteger();
        axis.add(new Heatmap(slider.value.map(level -> {
                    computed.incrementAndGet();
                    return Matrix.generate(600, 600, (row, column) -> level + 1e-4 * ((row * column + level) % 7));
                })))
                .colorRange
                .set(0, 100)
                .colormap
                .set(Colormap.of(Colors.of("red", "blue")));
        Tab tab = openSpied();
        tab.page.evaluate("spy.delay = 100");
        Locator thumb = control(tab, AriaRole.SLIDER, "Slider");
        Picture.Spot start = along(thumb, 0);
        double length = along(thumb, 1).x() - start.x();

        tab.point(start);
        tab.page.mouse().down();
        for (int step = 2; step <= 100; step += 2) {
            tab.point(start.plus(length * step / 100, 0));
            assertThat(thumb.inputValue()).isEqualTo("" + step);
        }
        tab.page.mouse().up();

        tab.eventually(picture -> {
            assertThat(thumb.inputValue()).isEqualTo("100");
            assertColor(picture, spot(5, 5), "blue");
        });
        tab.awaitValue(slider.value, 100);
        assertThat(computed.get()).isBetween(3, 40);
    }
}
