package dev.plotwire.plots;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.Element;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.RichText;
import java.util.Arrays;
import java.util.List;

/** One text for all of a plot's points, or one for each. Texts are shown as they are, never read as markup. */
public final class TextsAttr<O> extends Attribute<O, List<RichText>> {
    /** Declares an attribute of {@code owner} that holds the empty text until it is set. */
    public TextsAttr(Element<O> owner, String name) {
        super(owner, name, () -> List.of(RichText.of()));
    }

    /** Sets strings or rich texts, which ends any binding. */
    public O set(CharSequence... texts) {
        return set(Arrays.asList(texts));
    }

    /** Sets strings or rich texts, which ends any binding. */
    public O set(List<? extends CharSequence> texts) {
        return assign(() -> rich(texts));
    }

    /** Follows a signal of one text. */
    public O bind(Signal<? extends CharSequence> text) {
        return follow(text.map(one -> List.of(RichText.of(one))));
    }

    /** Follows a signal of a text per point. */
    public O bindEach(Signal<? extends List<? extends CharSequence>> texts) {
        return follow(texts.map(TextsAttr::rich));
    }

    private static List<RichText> rich(List<? extends CharSequence> texts) {
        return texts.stream().map(RichText::of).toList();
    }
}
