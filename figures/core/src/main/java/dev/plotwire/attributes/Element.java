package dev.plotwire.attributes;

import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import dev.plotwire.colors.Colors;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Range;
import dev.plotwire.internal.model.Node;
import dev.plotwire.signals.Signal;
import dev.plotwire.text.RichText;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Anything with attributes: a figure, a block or a plot. Elements form a tree, down which the figure's theme applies. A
 * subclass declares each attribute as a public final field, with one of the factory methods here.
 *
 * @param <S> the element's own type, which its attributes' setters return
 */
public abstract class Element<S> {
    static {
        Tree.NODE.install(element -> element.node);
    }

    private final Node<Element<?>> node = new Node<>(this);
    private final Signal<Theme> theme = Signal.computed(this::findTheme);
    private volatile @Nullable Attribute<?, ?> cycled;

    /**
     * Creates an element that belongs to nothing yet. Of a program's own subclasses, only those of {@code Recipe} are
     * drawn.
     */
    protected Element() {}

    /** Returns the name of the element's type. */
    @Override
    public String toString() {
        return getClass().getSimpleName();
    }

    /** Returns this element as its own type. */
    @SuppressWarnings("unchecked")
    protected final S self() {
        return (S) this;
    }

    /** Declares any finite number. */
    protected final NumberAttr<S> number(String name, double fallback) {
        return number(name, () -> fallback);
    }

    /** Declares any finite number, whose default follows a signal. */
    protected final NumberAttr<S> number(String name, Signal<Double> fallback) {
        return new NumberAttr<>(this, name, fallback, Domain.FINITE);
    }

    /** Declares a number of 0 or more. */
    protected final NumberAttr<S> size(String name, double fallback) {
        return size(name, () -> fallback);
    }

    /** Declares a number of 0 or more, whose default follows a signal. */
    protected final NumberAttr<S> size(String name, Signal<Double> fallback) {
        return new NumberAttr<>(this, name, fallback, Domain.SIZE);
    }

    /** Declares a number from 0 to 1. */
    protected final NumberAttr<S> fraction(String name, double fallback) {
        return fraction(name, () -> fallback);
    }

    /** Declares a number from 0 to 1, whose default follows a signal. */
    protected final NumberAttr<S> fraction(String name, Signal<Double> fallback) {
        return new NumberAttr<>(this, name, fallback, Domain.FRACTION);
    }

    /** Declares any finite number that is automatic until it is set. */
    protected final AutoNumberAttr<S> autoNumber(String name) {
        return new AutoNumberAttr<>(this, name, Domain.FINITE);
    }

    /** Declares a number of 0 or more that is automatic until it is set. */
    protected final AutoNumberAttr<S> autoSize(String name) {
        return new AutoNumberAttr<>(this, name, Domain.SIZE);
    }

    /** Declares a number of 0 or more that may differ per element. */
    protected final NumbersAttr<S> sizes(String name, Signal<Double> fallback) {
        return sizesLike(name, () -> Column.of(fallback.get().doubleValue()));
    }

    /** Declares a number of 0 or more that may differ per element, and by default follows other such numbers. */
    protected final NumbersAttr<S> sizesLike(String name, Signal<Column> fallback) {
        return new NumbersAttr<>(this, name, fallback, Domain.SIZE);
    }

    /** Declares any finite number that may differ per element. */
    protected final NumbersAttr<S> numbers(String name, double fallback) {
        Column one = Column.of(fallback);
        return numbersLike(name, () -> one);
    }

    /** Declares an attribute of finite numbers, whose default follows a signal of them. */
    protected final NumbersAttr<S> numbersLike(String name, Signal<Column> fallback) {
        return new NumbersAttr<>(this, name, fallback, Domain.FINITE);
    }

    /** Declares a value that may differ per element. */
    protected final <T> ListAttr<S, T> each(String name, T fallback) {
        return list(name, () -> List.of(fallback), Integer.MAX_VALUE);
    }

    /** Declares a list of at most some values. */
    protected final <T> ListAttr<S, T> list(String name, Signal<List<T>> fallback, int most) {
        return new ListAttr<>(this, name, fallback, most);
    }

    /** Declares a flag, a choice from an enum, or any other single value. */
    protected final <T> ValueAttr<S, T> value(String name, T fallback) {
        return new ValueAttr<>(this, name, () -> fallback);
    }

    /** Declares a flag whose default follows a signal. */
    protected final ValueAttr<S, Boolean> flag(String name, Signal<Boolean> fallback) {
        return new ValueAttr<>(this, name, fallback);
    }

    /** Declares a whole number from {@code least} to {@code most}. */
    protected final ValueAttr<S, Integer> count(String name, Signal<Integer> fallback, int least, int most) {
        return new ValueAttr<>(this, name, fallback) {
            @Override
            protected void check(Integer value) {
                if (value < least || value > most)
                    throw new IllegalArgumentException(value + " is out of range. Pass " + least + " to " + most + ".");
            }
        };
    }

    /** Declares numbers, times or categories of any length. */
    protected final ColumnAttr<S> column(String name, Signal<Column> fallback) {
        return new ColumnAttr<>(this, name, fallback);
    }

    /** Declares a text. */
    protected final TextAttr<S> text(String name, String fallback) {
        return new TextAttr<>(this, name, RichText.of(fallback));
    }

    /** Declares two ends. */
    protected final RangeAttr<S> range(String name, Signal<Range> fallback) {
        return new RangeAttr<>(this, name, fallback);
    }

    /** Declares exactly one color. */
    protected final SolidColorAttr<S> solidColor(String name, Signal<Color> fallback) {
        return new SolidColorAttr<>(this, name, fallback);
    }

    /** Declares a coloring whose default follows a signal. */
    protected final ColorAttr<S> color(String name, Signal<? extends Coloring> fallback) {
        return new ColorAttr<>(this, name, fallback);
    }

    /** Declares a coloring whose default is one of the theme's colors. */
    protected final ColorAttr<S> color(String name, Theme.Token<Color> fallback) {
        return color(name, token(fallback));
    }

    /**
     * Declares a coloring whose default is the first palette color that no sibling of its {@link #paletteGroup} has.
     *
     * @param paleness how far that color is blended toward the background, from 0 to 1
     */
    protected final ColorAttr<S> cycledColor(String name, double paleness) {
        return cycledColor(name, paleness, Optional::empty);
    }

    /** Declares a cycled coloring that gives way to one that comes with the data. */
    protected final ColorAttr<S> cycledColor(String name, double paleness, Signal<Optional<Coloring>> ofData) {
        ColorAttr<S> attribute = color(
                name,
                () -> ofData.get().orElseGet(() -> {
                    Colors palette = token(Theme.PALETTE).get();
                    Color background = token(Theme.BACKGROUND).get();
                    int index = node.palette.index();
                    Colors colors = index < palette.size() ? palette : palette.continuedOn(background);
                    return colors.get(index % colors.size()).mix(background, paleness);
                }));
        node.palette.group = paletteGroup();
        cycled = attribute;
        return attribute;
    }

    /**
     * Returns the type with whose plots this one takes turns at the palette. Default: its own, so that a band or
     * markers get the color of the line that they go with.
     */
    protected Class<?> paletteGroup() {
        return getClass();
    }

    /** Returns a token's value in whichever theme applies to this element. */
    protected final <T> Signal<T> token(Theme.Token<T> token) {
        return () -> theme.get().get(token);
    }

    /** Runs before a change of one of this element's attributes is committed. Throwing refuses the whole batch. */
    protected void checkAfterChange(Attribute<?, ?> changed) {}

    final void noteChange(Attribute<?, ?> changed) {
        if (changed.equals(cycled)) node.palette.use(!changed.isSet());
    }

    final <T> Optional<T> themed(Attribute<?, T> attribute) {
        return attribute.equals(node.ownTheme) ? Optional.empty() : theme.get().ruleFor(this, attribute);
    }

    private Theme findTheme() {
        Signal<?> own = node.ownTheme;
        return own != null
                ? (Theme) own.get()
                : node.holder().map(parent -> parent.theme.get()).orElse(Theme.light());
    }
}
