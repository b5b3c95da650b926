package dev.plotwire.widgets;

import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.signals.State;
import dev.plotwire.signals.Subscription;
import dev.plotwire.widgets.internal.WidgetInternals;

/** A button. */
public final class Button extends Widget<Button> {
    /** How often it has been pressed. No viewer's press is lost, and raising the count presses it from Java. */
    public final State<Integer> value = State.of(0);

    /** Creates a button with a label. */
    public Button(CharSequence label) {
        this.label.set(label);
    }

    /** Runs an action at each press. Closing the result stops that. */
    public Subscription onClick(Runnable action) {
        return value.subscribe(count -> action.run());
    }

    @Override
    WidgetInternals.Appearance appearance(double fontSize) {
        return new WidgetInternals.Appearance(new Control.ButtonControl(), 1.3 * fontSize, true);
    }

    @Override
    boolean take(WidgetValue input) {
        if (input instanceof WidgetValue.Pressed) value.update(count -> count + 1);
        return input instanceof WidgetValue.Pressed;
    }
}
