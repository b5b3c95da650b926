package dev.plotwire.widgets;

/** A box to tick. */
public final class Checkbox extends Switch<Checkbox> {
    /** Creates a box that is not ticked. */
    public Checkbox(CharSequence label) {
        super(label);
    }
}
