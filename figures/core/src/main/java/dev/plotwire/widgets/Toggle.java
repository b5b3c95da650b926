package dev.plotwire.widgets;

/** An on and off switch. */
public final class Toggle extends Switch<Toggle> {
    /** Creates a switch that is off. */
    public Toggle(CharSequence label) {
        super(label);
    }
}
