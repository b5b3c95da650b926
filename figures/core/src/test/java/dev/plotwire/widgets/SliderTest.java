package dev.plotwire.widgets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.protocol.scene.Control;
import java.util.List;
import org.junit.jupiter.api.Test;

class SliderTest {
    @Test
    void decimalStepsAreExact() {
        Slider<Double> slider = Slider.range(0, 1, 0.1);
        slider.take(new WidgetValue.Stepped(List.of(3)));
        assertThat(slider.value.get()).isEqualTo(0.3);
        assertThat(((Control.SliderControl) slider.appearance(14).control()).readouts())
                .containsExactly("0.3");
    }

    @Test
    void aSmoothSliderReachesItsEnd() {
        Slider<Double> slider = Slider.range(-1, Math.PI);
        slider.take(new WidgetValue.Stepped(List.of(1000)));
        assertThat(slider.value.get()).isEqualTo(Math.PI);
    }

    @Test
    void valuesOutOfRangeAreRefusedFromJavaAndIgnoredFromViewers() {
        Slider<Integer> slider = Slider.ints(1, 8).startAt(3);
        assertThatThrownBy(() -> slider.value.set(9))
                .hasMessage("Slider.value: 9 is out of range. Pass a value from 1 to 8.");
        slider.take(new WidgetValue.Stepped(List.of(8)));
        slider.take(new WidgetValue.Stepped(List.of(-1)));
        assertThat(slider.value.get()).isEqualTo(3);
        assertThatThrownBy(() -> Slider.of(List.of("a")).value.set("b"))
                .hasMessageContaining("not in the slider's list");
    }

    @Test
    void impossibleSlidersAreRefused() {
        assertThatThrownBy(() -> Slider.ints(2, 1)).hasMessageContaining("the smaller first");
        assertThatThrownBy(() -> Slider.range(0, 1, 0)).hasMessageContaining("step above 0");
        assertThatThrownBy(() -> Slider.of(List.of())).hasMessageContaining("at least one value");
    }
}
