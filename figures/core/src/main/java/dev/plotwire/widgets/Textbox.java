package dev.plotwire.widgets;

import dev.plotwire.attributes.TextAttr;
import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.internal.WidgetInternals;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A line of text. What a viewer types counts at Enter, or when the box loses the focus; Escape takes it back. */
public final class Textbox extends Widget<Textbox> {
    private static final int MOST_LENGTH = 10_000;

    /** The text, of up to 10,000 characters. Setting one that the validator refuses throws. */
    public final State<String> value;

    /** What the box shows while it is empty. Default: empty. */
    public final TextAttr<Textbox> placeholder = text("placeholder", "");

    /** What a viewer is told whose text the validator refuses. Default: "This is not a valid value." */
    public final TextAttr<Textbox> invalidMessage = text("invalidMessage", "This is not a valid value.");

    private final Predicate<String> validator;

    /** Creates an empty box that takes any text. */
    public Textbox() {
        this("", text -> true);
    }

    /**
     * Creates a box that takes only some texts. A refused one stays, marked, with the viewer who typed it.
     *
     * @param validator refuses by returning false, or by throwing an {@link IllegalArgumentException} as number parsers
     *     do
     */
    public Textbox(String start, Predicate<String> validator) {
        this.validator = validator;
        value = State.checked(start, text -> {
            if (!isValid(text))
                throw new IllegalArgumentException("Textbox.value: the validator refuses \""
                        + text.substring(0, Math.min(80, text.length())) + "\", or it is too long. Pass a valid text.");
        });
    }

    @Override
    WidgetInternals.Appearance appearance(double fontSize) {
        String hint = placeholder.get().toString();
        return new WidgetInternals.Appearance(
                new Control.TextControl(value.get(), hint, invalidMessage.get().toString(), MOST_LENGTH),
                Math.max(8 * fontSize, widest(Stream.of(hint), fontSize) + 1.4 * fontSize),
                true);
    }

    @Override
    boolean take(WidgetValue input) {
        if (!(input instanceof WidgetValue.Typed typed) || !isValid(typed.text())) return false;
        value.set(typed.text());
        return true;
    }

    private boolean isValid(String text) {
        try {
            return text.length() <= MOST_LENGTH && validator.test(text);
        } catch (IllegalArgumentException refusal) {
            return false;
        }
    }
}
