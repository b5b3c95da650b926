package dev.plotwire.attributes;

import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** An immutable set of defaults for a figure: values for tokens, and rules for the attributes of a type. */
public final class Theme {
    /** The color of the figure. Default: white. */
    public static final Token<Color> BACKGROUND = new Token<>(Color.WHITE);
    /** The color of text. Default: black. */
    public static final Token<Color> TEXT_COLOR = new Token<>(Color.BLACK);
    /** The color of spines, ticks, and plots that take no palette color. Default: black. */
    public static final Token<Color> LINE_COLOR = new Token<>(Color.BLACK);
    /** The color of the active parts of widgets. Default: {@code #0072b2}. */
    public static final Token<Color> ACCENT_COLOR = new Token<>(Color.of("#0072b2"));
    /** The colors that plots take in turn. Default: Wong's seven, which color-blind readers can tell apart. */
    public static final Token<Colors> PALETTE =
            new Token<>(Colors.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442"));
    /** The colormap of plots. Default: viridis. */
    public static final Token<Colormap> COLORMAP = new Token<>(Colormap.of("viridis"));
    /** The size of text, in pixels. Default: 14. */
    public static final Token<Double> FONT_SIZE = new Token<>(14.0);
    /** The width of plotted lines, in pixels. Default: 1.5. */
    public static final Token<Double> LINE_WIDTH = new Token<>(1.5);
    /** The size of markers, in pixels. Default: 9. */
    public static final Token<Double> MARKER_SIZE = new Token<>(9.0);
    /** The gap between a grid's rows and between its columns, in pixels. Default: 18. */
    public static final Token<Double> GAP = new Token<>(18.0);

    /** Whether flat and 3D axes have grid lines. Default: true. */
    public static final Token<Boolean> GRID_VISIBLE = new Token<>(true);
    /** Whether axes have spines on the sides without ticks too, and legends a frame. Default: true. */
    public static final Token<Boolean> FRAME_VISIBLE = new Token<>(true);

    private static final Theme LIGHT = new Theme(Map.of(), List.of());

    /** A value that many attributes take as their default. */
    public static final class Token<T> {
        private final T fallback;

        private Token(T fallback) {
            this.fallback = fallback;
        }
    }

    private record Rule<E>(Class<E> type, Function<? super E, ? extends Attribute<?, ?>> attribute, Object value) {
        boolean covers(Element<?> owner, Attribute<?, ?> wanted) {
            return type.isInstance(owner) && wanted.equals(attribute.apply(type.cast(owner)));
        }
    }

    private final Map<Token<?>, Object> tokens;
    /** Newest first. */
    private final List<Rule<?>> rules;

    private Theme(Map<Token<?>, Object> tokens, List<Rule<?>> rules) {
        this.tokens = tokens;
        this.rules = rules;
    }

    /** Returns the default theme: black on white. */
    public static Theme light() {
        return LIGHT;
    }

    /** Returns light grey on near black, with the palette's brighter colors first. */
    public static Theme dark() {
        return LIGHT.with(BACKGROUND, Color.of("#16191f"))
                .with(TEXT_COLOR, Color.of("#e3e6eb"))
                .with(LINE_COLOR, Color.of("#b4bac4"))
                .with(ACCENT_COLOR, Color.of("#56b4e9"))
                .with(PALETTE, Colors.of("#56b4e9", "#e69f00", "#2fc79b", "#e08fbd", "#f0e442", "#f07a2b", "#7f9cf5"));
    }

    /** Returns black on white with no grid, and spines only where there are ticks. */
    public static Theme minimal() {
        return LIGHT.with(GRID_VISIBLE, false).with(FRAME_VISIBLE, false);
    }

    /** Returns a token's value. */
    @SuppressWarnings("unchecked")
    public <T> T get(Token<T> token) {
        return (T) tokens.getOrDefault(token, token.fallback);
    }

    /** Returns a copy in which a token has another value. */
    public <T> Theme with(Token<T> token, T value) {
        if (value instanceof Double size) Domain.SIZE.check(size);
        if (value instanceof Colors palette && palette.size() == 0) {
            throw new IllegalArgumentException("A palette needs at least one color.");
        }
        Map<Token<?>, Object> changed = new HashMap<>(tokens);
        changed.put(token, value);
        return new Theme(Map.copyOf(changed), rules);
    }

    /**
     * Returns a copy with a default for one attribute of a type, as in {@code with(Lines.class, lines -> lines.lineCap,
     * LineCap.ROUND)}. Of two rules for one attribute, the later wins.
     */
    public <E extends Element<?>, T> Theme with(
            Class<E> type, Function<? super E, ? extends Attribute<?, T>> attribute, T value) {
        return with(new Rule<>(type, attribute, Objects.requireNonNull(value)));
    }

    /** Returns a copy with a default for any numeric attribute of a type, such as {@code lines -> lines.lineWidth}. */
    public <E extends Element<?>> Theme withNumber(
            Class<E> type, Function<? super E, ? extends NumericAttr<?, ?>> attribute, double value) {
        return with(new Rule<>(type, attribute, value));
    }

    private Theme with(Rule<?> rule) {
        return new Theme(tokens, Stream.concat(Stream.of(rule), rules.stream()).toList());
    }

    @SuppressWarnings("unchecked")
    <T> Optional<T> ruleFor(Element<?> owner, Attribute<?, T> attribute) {
        for (Rule<?> rule : rules) {
            if (!rule.covers(owner, attribute)) continue;
            boolean isNumber = attribute instanceof NumericAttr && rule.value instanceof Double;
            return Optional.of(isNumber ? ((NumericAttr<?, T>) attribute).of((Double) rule.value) : (T) rule.value);
        }
        return Optional.empty();
    }
}
