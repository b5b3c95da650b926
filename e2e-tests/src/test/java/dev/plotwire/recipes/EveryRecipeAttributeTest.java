package dev.plotwire.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.attributes.ListAttr;
import dev.plotwire.attributes.NumbersAttr;
import dev.plotwire.attributes.NumericAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Legend;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Coloring;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.ShadedPlot;
import dev.plotwire.plots.TextsAttr;
import dev.plotwire.plots.Volume;
import dev.plotwire.plots.distributions.Normalization;
import dev.plotwire.signals.State;
import dev.plotwire.text.TextAlign;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each attribute that a type declares must change its picture visibly, and as its name says. Data attributes are tried
 * by {@link EveryTypeTest}.
 */
class EveryRecipeAttributeTest {
    private static final Column HALVES = Column.generate(24, i -> i % 12 < 6 ? 0 : 1);
    private static final Set<String> DATA =
            Set.of("points", "intervals", "values", "data", "entries", "ends", "coefficients", "spans", "field");

    /** By name, where the attribute's type does not suggest a change. */
    private static final Map<String, Object> CHANGES = Map.ofEntries(
            Map.entry("dodge", HALVES),
            Map.entry("stack", HALVES),
            Map.entry("weights", Column.generate(24, i -> i + 1)),
            Map.entry("edges", Column.of(0, 3, 9)),
            Map.entry("levels", Column.of(2, 3, 9)),
            Map.entry("Series.x", Column.generate(24, i -> i * i)),
            Map.entry("Series.markerSize", 6.0),
            Map.entry("Series.names", List.of("one", "two")),
            Map.entry("Pie.names", List.of("a", "b", "c", "d", "e")),
            Map.entry("Arc.center", new Point(3.5, 3)),
            Map.entry("TextLabel.align", TextAlign.TOP_LEFT),
            Map.entry("normalization", Normalization.PDF),
            Map.entry("lineStyle", LineStyle.DOT),
            Map.entry("marker", Marker.CROSS),
            Map.entry("quantiles", (DoubleUnaryOperator) share -> share),
            Map.entry("labelFormat", (DoubleFunction<String>) level -> "L"),
            Map.entry("StreamPlot.color", Color.of("red")),
            Map.entry("StreamPlot.zRange", new Range(0, 1)),
            Map.entry("BoxPlot.whiskerRange", 0.0),
            Map.entry("Volume.isoValue", 4.0),
            Map.entry("VolumeSlices.x", 0.0),
            Map.entry("VolumeSlices.y", 0.0),
            Map.entry("VolumeSlices.z", 0.0));

    /** What another attribute must be for one to matter. */
    private static final Map<String, Map.Entry<String, Object>> NEEDS = Map.of(
            "strokeColor", Map.entry("strokeWidth", 2.0),
            "dodgeGap", Map.entry("dodge", HALVES),
            "labelSize", Map.entry("labelsVisible", true),
            "labelColor", Map.entry("labelsVisible", true),
            "labelFormat", Map.entry("labelsVisible", true),
            "isoValue", Map.entry("algorithm", Volume.Algorithm.ISOSURFACE),
            "absorption", Map.entry("algorithm", Volume.Algorithm.ABSORPTION),
            "fallingColor", Map.entry("points", Specimens.USUAL.map(at -> new Point(at.x(), at.y() - 4))));

    /** These are white, or make room for the rest when they go. */
    private static final Set<String> LEAVING_MORE_INK =
            Set.of("Pie.strokeWidth", "Voronoi.strokeWidth", "Pie.labelsVisible", "BoxPlot.outliersVisible");

    @ParameterizedTest
    @MethodSource("dev.plotwire.recipes.Specimens#all")
    void eachChangesThePicture(Specimens.Specimen type) throws Exception {
        List<String> idle = new ArrayList<>();
        for (Field field :
                type.make().apply(State.of(Specimens.USUAL)).getClass().getFields()) {
            String name = field.getName();
            boolean isCommon = field.getDeclaringClass().isAssignableFrom(Recipe.class)
                    || field.getDeclaringClass() == ShadedPlot.class;
            if (isCommon || DATA.contains(name) || (type + "." + name).equals("Series.y")) continue;
            var figure = new Figure();
            AxisBlock<?> axis = figure.at(0, 0)
                    .add(type.home() == Specimens.Home.SOLID || name.equals("zRange") ? new Axis3() : new Axis());
            Plot<?> plot = axis.add(type.make().apply(State.of(Specimens.USUAL)));
            axis.add(new Legend());
            if (NEEDS.containsKey(name))
                set(
                        plot.getClass().getField(NEEDS.get(name).getKey()).get(plot),
                        NEEDS.get(name).getValue());
            Drawn before = Drawn.of(figure, 400, 300);
            var attribute = (Attribute<?, ?>) field.get(plot);
            Object given = CHANGES.getOrDefault(type + "." + name, CHANGES.get(name));
            Object usual = attribute.get();
            Object value = given != null ? given : another(attribute);
            set(attribute, value);
            faultOf(type + "." + name, usual, value, before, Drawn.of(figure, 400, 300))
                    .ifPresent(fault -> idle.add(name + " " + fault));
        }
        assertThat(idle).isEmpty();
    }

    private static Optional<String> faultOf(String name, Object usual, Object value, Drawn before, Drawn after) {
        if (after.differenceFrom(before) < 12)
            return Optional.of("changes " + after.differenceFrom(before) + " pixels");
        if (value.equals(Color.of("red")) && redPixels(after) < redPixels(before) + 8)
            return Optional.of("paints nothing red");
        boolean shrinks = name.matches(".*(\\.width|Width|Size)")
                && usual instanceof Double from
                && value instanceof Double to
                && to < from;
        boolean hides = name.endsWith("Visible") && value.equals(false);
        return (shrinks || hides) && LEAVING_MORE_INK.contains(name) != (inkOf(after) > inkOf(before))
                ? Optional.of("changes the ink the wrong way")
                : Optional.empty();
    }

    private static long redPixels(Drawn drawn) {
        return drawn.colors()
                .filter(color -> color.red() > 40 + color.green() && Math.abs(color.green() - color.blue()) < 25)
                .count();
    }

    private static long inkOf(Drawn drawn) {
        return drawn.colors()
                .mapToLong(color -> 765 - color.red() - color.green() - color.blue())
                .sum();
    }

    private static Object another(Attribute<?, ?> attribute) {
        Object now = attribute.get();
        if (now instanceof Boolean flag) return !flag;
        if (now instanceof Integer count) return count / 2 + (count < 8 ? 9 : 0);
        if (now instanceof Enum<?> choice)
            return Stream.of(choice.getDeclaringClass().getEnumConstants())
                    .filter(other -> other != choice)
                    .findFirst()
                    .orElseThrow();
        if (now instanceof Coloring) return Color.of("red");
        if (now instanceof Range) return new Range(0.25, 0.75);
        if (attribute instanceof TextsAttr) return List.of("Other");
        return now instanceof Double number && number > 0 ? number * 0.4 : 0.7;
    }

    @SuppressWarnings({"unchecked", "rawtypes"})
    private static void set(Object attribute, Object value) {
        if (attribute instanceof NumbersAttr numbers && value instanceof Column each) numbers.set(each);
        else if (attribute instanceof NumericAttr number) number.set((double) value);
        else if (attribute instanceof OptionalAttr optional) optional.set(value);
        else if (attribute instanceof TextsAttr texts) texts.set((List) value);
        else if (attribute instanceof ListAttr list) list.set(List.of(value));
        else ((ValueAttr) attribute).set(value);
    }
}
