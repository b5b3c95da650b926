package dev.plotwire.cli.pictures.internal;

import dev.plotwire.data.internal.DateWords;
import dev.plotwire.data.tables.Field;
import dev.plotwire.geometry.Column;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognizes the counter columns of a log, such as its step, its epoch and its time. */
final class Counters {
    /** The word ends the name, but for a unit: epoch_loss and steps_per_second are measures. */
    private static final String NAME =
            "(.*[^\\p{L}])?(%s)([ _](s|secs?|seconds|ms|us|ns|min|h|num|no|idx|index|id|count))?\\W*([(\\[].*)?";

    private static final Pattern STEP = Pattern.compile(
            NAME.formatted("(time)?step|epoch|iter(ation)?|batch|episode|frame|generation|schritt|époque|época"));
    /** These may also be what was measured, as in a table of size and time. */
    private static final Pattern TIME = Pattern.compile(NAME.formatted(
                    "(time)?steps|epochs|iter(ation)?s|(wall|up)?time|timestamp|elapsed|zeit|temps|tiempo|tempo|tijd")
            + "|t( ?[(\\[].*|_m?s)?");

    private static final Pattern CALENDAR = Pattern.compile(
            "year|yr|jahr|jaar|année|año|ann?o|month|monat|maand|mois|m[eê]s|mese|day|tag|dag|jour|d[ií]a|giorno");

    private static final Pattern OTHER_PARTS = Pattern.compile(
            "hour([ _]?(of[ _]day|ending))?|hr|hh|stunde|uur|heure|h?ora|minut[eo]|minuut|yyyy|an|mon?|dd");
    private static final List<ChronoField> PARTS_OF_A_TIME = List.of(
            ChronoField.YEAR,
            ChronoField.MONTH_OF_YEAR,
            ChronoField.DAY_OF_MONTH,
            ChronoField.HOUR_OF_DAY,
            ChronoField.CLOCK_HOUR_OF_DAY,
            ChronoField.MINUTE_OF_HOUR);

    private Counters() {}

    /** Returns whether a column holds the years, the hours or another part of some dates, so that these show it. */
    static boolean isPartOf(Field field, Field dates) {
        if (dates.type() != Field.Type.DATE || !(matches(CALENDAR, field) || matches(OTHER_PARTS, field))) return false;
        Column seconds = dates.values();
        return PARTS_OF_A_TIME.stream()
                .anyMatch(part -> IntStream.range(0, seconds.size())
                        .filter(row -> Double.isFinite(seconds.get(row)))
                        .allMatch(row -> LocalDateTime.ofEpochSecond((long) seconds.get(row), 0, ZoneOffset.UTC)
                                        .get(part)
                                == field.values().get(row)));
    }

    static boolean isNamedAsOne(Field field) {
        return matches(STEP, field) || matches(TIME, field);
    }

    private static boolean matches(Pattern names, Field field) {
        return names.matcher(Stacking.spaced(field.name())).matches();
    }

    /** Returns whether a column is a counter by name and counts, so that it is no measure. */
    static boolean counts(Field field, boolean isFollowed) {
        if (field.type() != Field.Type.NUMBER || !isNamedAsOne(field)) return false;
        Restarts restarts = Restarts.of(field, null);
        return (isFollowed ? restarts.areRare() : restarts.areSurelyRare())
                || (ColumnTraits.isOrdered(field, null) && restarts.isEven());
    }

    /** Returns whether a column is only a coarser version of the x column. */
    static boolean restates(Field field, Field along) {
        if ((along.type() == Field.Type.DATE && matches(CALENDAR, field)) || isPartOf(field, along)) return true;
        return matches(STEP, field) && (ColumnTraits.distinctCount(field) == 1 || counts(field, true));
    }

    /** Returns the finest of the columns that count. One that starts again and again counts within another. */
    static Optional<Field> best(List<Field> numbers, boolean isFollowed) {
        boolean hasSweep = !numbers.isEmpty() && isSweep(numbers.get(0));
        return numbers.stream()
                .filter(field -> counts(field, isFollowed) || (field.values().size() == 1 && matches(STEP, field)))
                .filter(field -> !hasSweep || matches(STEP, field))
                .max(Comparator.<Field, Boolean>comparing(
                                field -> Restarts.of(field, null).rows().cardinality() < 2)
                        .thenComparing(field -> matches(STEP, field) && isFine(field, numbers))
                        .thenComparing(ColumnTraits::distinctCount)
                        .thenComparing(field -> field.name().matches("(?i).*(step|iter).*")));
    }

    /** A step that several metrics share is still as good as the time, which never repeats. */
    private static boolean isFine(Field field, List<Field> numbers) {
        return numbers.stream()
                .filter(Counters::isNamedAsOne)
                .allMatch(other -> 4 * ColumnTraits.distinctCount(field) > ColumnTraits.distinctCount(other));
    }

    /** Returns whether a first column is a setting that was varied, such as a size, and no mere number of the row. */
    private static boolean isSweep(Field first) {
        Column values = first.values();
        return !isNamedAsOne(first)
                && !ColumnTraits.isIdentifier(first)
                && !first.name().matches("column 1|Unnamed: 0")
                && values.size() > 1
                && IntStream.range(1, values.size()).allMatch(row -> values.get(row) > values.get(row - 1))
                && (IntStream.range(0, values.size()).allMatch(row -> values.get(row) % 1 == 0)
                        || Restarts.of(first, null).isEven());
    }

    /** Returns whether a column names months or weekdays, which follow each other as dates do. */
    static boolean namesPeriods(Field field) {
        List<String> names = field.categoryNames();
        return names.size() > 2
                && names.size() <= 12
                && names.stream().allMatch(name -> DateWords.monthOf(name) != DateWords.UNKNOWN);
    }
}
