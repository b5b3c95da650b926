package dev.plotwire.attributes;

import dev.plotwire.signals.Signal;
import dev.plotwire.text.RichText;

/** An attribute that holds a text. It is shown as it is, never read as markup. A line feed starts a new line. */
public final class TextAttr<O> extends Attribute<O, RichText> {
    TextAttr(Element<O> owner, String name, RichText fallback) {
        super(owner, name, () -> fallback);
    }

    /** Sets a string or a {@link RichText}, which ends any binding. */
    public O set(CharSequence text) {
        return assign(() -> RichText.of(text));
    }

    /** Follows a signal of strings or of {@link RichText}. */
    public O bind(Signal<? extends CharSequence> signal) {
        return follow(signal.map(RichText::of));
    }
}
