package dev.plotwire.widgets;

import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.internal.WidgetInternals;

/** What {@link Toggle} and {@link Checkbox} share. */
public abstract class Switch<S> extends Widget<S> {
    /** Whether it is on. It starts off. */
    public final State<Boolean> value = State.of(false);

    Switch(CharSequence label) {
        this.label.set(label);
    }

    /** Sets the value and returns the widget. */
    public final S startAt(boolean on) {
        value.set(on);
        return self();
    }

    @Override
    final WidgetInternals.Appearance appearance(double fontSize) {
        boolean isToggle = this instanceof Toggle;
        return new WidgetInternals.Appearance(
                new Control.SwitchControl(value.get(), isToggle), (isToggle ? 2.3 : 1.2) * fontSize, false);
    }

    @Override
    final boolean take(WidgetValue input) {
        if (input instanceof WidgetValue.Switched switched) value.set(switched.on());
        return input instanceof WidgetValue.Switched;
    }
}
