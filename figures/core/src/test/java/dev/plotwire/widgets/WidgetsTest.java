package dev.plotwire.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.widgets.internal.WidgetInternals;
import java.util.List;
import org.junit.jupiter.api.Test;

class WidgetsTest {
    private static boolean accepts(Widget<?> widget, WidgetValue input) {
        return WidgetInternals.ACCESS.of(widget).accept(input);
    }

    private static WidgetValue steps(Integer... steps) {
        return new WidgetValue.Stepped(List.of(steps));
    }

    @Test
    void aViewersInputIsCheckedAgainstTheRangeAndTheOptions() {
        Slider<Integer> slider = Slider.ints(1, 5);
        IntervalSlider<Integer> interval = IntervalSlider.ints(1, 5);
        Menu<String> menu = Menu.of(List.of("a", "b"));
        var box = new Textbox("1", text -> Integer.parseInt(text) > 0);
        var locked = new Toggle("Locked").enabled.set(false);
        List<WidgetValue> wrong = List.of(
                steps(),
                steps(-1),
                steps(5),
                steps(3, 1),
                steps(0, 5),
                new WidgetValue.Pressed(),
                new WidgetValue.Switched(true),
                new WidgetValue.Chosen(2, "b"),
                new WidgetValue.Chosen(-1, "a"),
                new WidgetValue.Chosen(1, "gone"),
                new WidgetValue.Typed("0"),
                new WidgetValue.Typed("x"));

        for (Widget<?> widget : List.of(slider, interval, menu, box, locked))
            assertThat(wrong).noneMatch(input -> accepts(widget, input));
        assertThat(List.of(
                        slider.value.get(),
                        interval.value.get(),
                        menu.value.get(),
                        box.value.get(),
                        locked.value.get()))
                .containsExactly(1, new IntervalSlider.Ends<>(1, 5), "a", "1", false);
        assertThat(accepts(new Textbox(), new WidgetValue.Typed("x".repeat(10_001))))
                .isFalse();
    }

    @Test
    void theProgramsValuesAreCheckedToo() {
        assertThatThrownBy(() -> IntervalSlider.ints(1, 5).startAt(4, 2)).hasMessageContaining("4 comes after 2");
        assertThatThrownBy(() -> Menu.of(List.of("a")).startAt("z")).hasMessageContaining("z is not among the options");
        assertThatThrownBy(() -> Menu.of(List.of())).hasMessageContaining("Pass 1 to 10,000");
        assertThatThrownBy(() -> new Textbox("x", String::isEmpty)).hasMessageContaining("the validator refuses \"x\"");
    }

    @Test
    void aMenuKeepsItsChoiceWhileThatIsListed() {
        Menu<Integer> menu = Menu.of(List.of(1, 2)).startAt(2);
        assertThat(menu.setOptions(List.of(3, 2)).value.get()).isEqualTo(2);
        assertThat(menu.setOptions(List.of(7, 8)).value.get()).isEqualTo(7);
    }
}
