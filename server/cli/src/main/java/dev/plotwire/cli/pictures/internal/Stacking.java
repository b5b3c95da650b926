package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.tables.Field;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts series into stacked axes. Those whose names share a word, and whose sizes are alike, share an axis. */
final class Stacking {
    private static final int MOST_AXES = 6;
    private static final int MOST_LINES = 14;
    private static final double SMALLEST_SHARE_OF_AN_AXIS = 0.05;

    private Stacking() {}

    static List<List<Field>> of(List<Field> series, boolean keepsApart) {
        List<Field> first = series.subList(0, Math.min(series.size(), MOST_AXES * MOST_LINES));
        Map<Object, List<Field>> groups = first.stream()
                .collect(Collectors.groupingBy(
                        field -> keepsApart ? field : keyOf(field, first), LinkedHashMap::new, Collectors.toList()));
        return groups.values().stream()
                .flatMap(group -> fitTogether(group)
                        ? Stream.of(group.subList(0, Math.min(MOST_LINES, group.size())))
                        : group.stream().map(List::of))
                .limit(MOST_AXES)
                .toList();
    }

    /**
     * Puts each group of a long table on the first axis where it flattens no other. Returns none if one axis will do.
     */
    static List<List<String>> bySize(Field values, Field groups, List<String> names) {
        List<DoubleSummaryStatistics> ranges = Stream.generate(DoubleSummaryStatistics::new)
                .limit(names.size())
                .toList();
        for (int row = 0; row < values.values().size(); row++)
            if (Double.isFinite(values.values().get(row)))
                ranges.get(ColumnTraits.groupOf(groups, row))
                        .accept(values.values().get(row));
        List<List<Integer>> axes = new ArrayList<>();
        for (int group = 0; group < names.size(); group++) {
            int next = group;
            Optional<List<Integer>> shared = axes.stream()
                    .filter(axis -> areAllVisible(Stream.concat(axis.stream(), Stream.of(next))
                            .map(ranges::get)
                            .filter(range -> range.getCount() > 0)
                            .toList()))
                    .findFirst();
            if (shared.isEmpty() && axes.size() < MOST_AXES) axes.add(new ArrayList<>());
            shared.orElse(axes.get(axes.size() - 1)).add(group);
        }
        return axes.size() == 1
                ? List.of()
                : axes.stream()
                        .map(axis -> axis.stream().map(names::get).toList())
                        .toList();
    }

    /** Returns what the names have in common, as a label. */
    static String sharedWord(List<String> names) {
        List<String> shared = new ArrayList<>(wordsOf(names.get(0)));
        names.forEach(name -> shared.retainAll(wordsOf(name)));
        String word = shared.isEmpty() ? "" : shared.get(shared.size() - 1);
        if (word.equals("column")) return "";
        return names.stream().filter(word::equalsIgnoreCase).findFirst().orElse(word);
    }

    /** Returns the key by which series are grouped: train_loss goes with val_loss, not with train_accuracy. */
    private static Object keyOf(Field field, List<Field> all) {
        Object key = field;
        for (String word : wordsOf(field.name()))
            if (all.stream()
                    .anyMatch(other ->
                            !other.equals(field) && wordsOf(other.name()).contains(word))) key = word;
        return key;
    }

    /** Returns a name in lower case, with a space between the words that its capitals showed. */
    static String spaced(String name) {
        return name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}|\\d+$)", " ").toLowerCase(Locale.ROOT);
    }

    private static List<String> wordsOf(String name) {
        return Stream.of(spaced(name.replaceAll("[(\\[].*", "")).split("[^\\p{L}\\d]+", -1))
                .filter(word -> !word.matches("\\d*"))
                .toList();
    }

    private static boolean fitTogether(List<Field> group) {
        if (group.stream().map(Field::unit).distinct().count() > 1) return false;
        return areAllVisible(group.stream().map(ColumnTraits::range).toList());
    }

    private static boolean areAllVisible(List<DoubleSummaryStatistics> ranges) {
        var all = new DoubleSummaryStatistics();
        ranges.forEach(all::combine);
        return ranges.stream()
                .mapToDouble(range -> range.getMax() - range.getMin())
                .allMatch(span -> span == 0 || span >= SMALLEST_SHARE_OF_AN_AXIS * (all.getMax() - all.getMin()));
    }
}
