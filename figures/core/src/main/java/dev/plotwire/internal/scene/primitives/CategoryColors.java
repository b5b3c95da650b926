package dev.plotwire.internal.scene.primitives;

import dev.plotwire.attributes.Element;
import dev.plotwire.attributes.internal.Tree;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.plots.ColorMappedPlot;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Recipe;
import dev.plotwire.plots.internal.PlotAccess;
import dev.plotwire.signals.Signal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Gives a category one color in a whole figure. Plots with one colormap number their categories together if they share
 * a name or an axis, so that unrelated ones each start at the first color.
 */
final class CategoryColors {
    /** The categories of plots that number them together. */
    private record Family(Colormap colormap, Set<Element<?>> axes, Set<String> names, List<Plot<?>> plots) {}

    /** A plot that is colored by categories. */
    private record Member(Plot<?> plot, Element<?> axis, Colormap colormap, List<String> names) {}

    private CategoryColors() {}

    /** Returns a color for each of the names that a plot, which is no recipe, is colored by. */
    static Colors of(ColorMappedPlot<?> plot, List<String> names) {
        Element<?> root = Tree.of(plot).root();
        List<String> all = Tree.of(root)
                .cached("categories", () -> Signal.computed(() -> namesIn(root)))
                .getOrDefault(plot, names);
        Map<String, Integer> places = new HashMap<>();
        Stream.concat(all.stream(), names.stream()).forEachOrdered(name -> places.putIfAbsent(name, places.size()));
        Colors colors = plot.colormap.get().sample(Math.max(1, Math.min(ColorKey.MOST_CATEGORIES, places.size())));
        return names.isEmpty()
                ? colors
                : Colors.generate(names.size(), i -> colors.get(places.getOrDefault(names.get(i), 0) % colors.size()));
    }

    private static Map<Plot<?>, List<String>> namesIn(Element<?> root) {
        List<Family> families = new ArrayList<>();
        for (Member member : membersIn(root)) join(member, families);
        Map<Plot<?>, List<String>> names = new HashMap<>();
        for (Family family : families) {
            List<String> ordered = List.copyOf(family.names);
            family.plots.forEach(plot -> names.put(plot, ordered));
        }
        return names;
    }

    private static List<Member> membersIn(Element<?> element) {
        if (!(element instanceof ColorMappedPlot<?> plot) || element instanceof Recipe)
            return Tree.of(element)
                    .fold(
                            "members",
                            CategoryColors::membersIn,
                            all -> all.stream().flatMap(List::stream).toList());
        List<String> names = PlotAccess.INTERNALS.of(plot).colorColumns().stream()
                .flatMap(column -> column.categoryNames().stream())
                .toList();
        if (names.isEmpty()) return List.of();
        Element<?> axis = plot;
        while (axis instanceof Plot && Tree.of(axis).holder().isPresent())
            axis = Tree.of(axis).holder().orElseThrow();
        return List.of(new Member(plot, axis, plot.colormap.get(), names));
    }

    private static void join(Member member, List<Family> families) {
        List<Family> related = families.stream()
                .filter(family -> family.colormap.equals(member.colormap)
                        && (family.axes.contains(member.axis)
                                || member.names.stream().anyMatch(family.names::contains)))
                .toList();
        Family joined = related.isEmpty()
                ? new Family(member.colormap, new HashSet<>(), new LinkedHashSet<>(), new ArrayList<>())
                : related.get(0);
        if (related.isEmpty()) families.add(joined);
        for (Family other : related.stream().skip(1).toList()) {
            families.remove(other);
            joined.axes.addAll(other.axes);
            joined.names.addAll(other.names);
            joined.plots.addAll(other.plots);
        }
        joined.axes.add(member.axis);
        joined.names.addAll(member.names);
        joined.plots.add(member.plot);
    }
}
