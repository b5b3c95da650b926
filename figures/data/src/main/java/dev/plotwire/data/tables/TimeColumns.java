package dev.plotwire.data.tables;

import dev.plotwire.data.internal.DateWords;
import dev.plotwire.geometry.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Makes dates of the times that a table spreads over several columns, or counts from 1970. */
final class TimeColumns {
    private static final double DAY = 86_400;
    private static final double YEAR_1990 = 631_152_000;
    private static final double YEAR_2100 = 4_102_444_800.0;

    private static final Pattern STAMP =
            Pattern.compile("(?i).*(stamp|stempel|unix|epoch|date|datum|fecha).*|(.*[^a-z])?(ts|at|created|updated)");
    private static final Pattern TIME =
            Pattern.compile("(?iu).*(time|zeit|tijd|heure|hora|tempo|tiempo).*|t|ora|when|millis");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d.*");
    private static final Pattern YEAR = Pattern.compile("(?iu)year|yr|yyyy|jahr|jaar|année|an|año|ann?o");
    private static final Pattern MONTH = Pattern.compile("(?iu)month|mon?|monat|maand|mois|m[eê]s|mese");
    private static final Pattern DAY_OF_MONTH = Pattern.compile("(?iu)day|dd|tag|dag|jour|d[ií]a|giorno");
    private static final Pattern HOUR =
            Pattern.compile("(?iu)hour([ _]?(of[ _]day|ending))?|hr|hh|stunde|uur|heure|h?ora");
    private static final Pattern MINUTE = Pattern.compile("(?iu)minut[eo]|minuut");

    private TimeColumns() {}

    static List<Field> in(List<Field> written) {
        List<Field> fields = new ArrayList<>(written);
        fields.replaceAll(field -> countedFrom1970(field).orElse(field));
        if (lacksDates(fields)) fromParts(fields).ifPresent(fields::add);
        for (int i = 0; i < written.size(); i++) {
            Optional<Column> clock = secondsOfDay(fields.get(i));
            if (clock.isPresent()) addClock(fields, i, clock.get());
        }
        part(fields, HOUR, 0, 24).ifPresent(hours -> addHours(fields, hours));
        return fields;
    }

    private static boolean lacksDates(List<Field> fields) {
        return fields.stream().noneMatch(field -> field.type() == Field.Type.DATE);
    }

    /** The size of the numbers shows whether they are seconds, or thousandths of them down to nanoseconds. */
    private static Optional<Field> countedFrom1970(Field field) {
        boolean isStamp = STAMP.matcher(field.name()).matches();
        if (field.type() != Field.Type.NUMBER
                || !(isStamp || TIME.matcher(field.name()).matches())) return Optional.empty();
        DoubleSummaryStatistics range = field.summary();
        // A time may also be how long something took, which varies far more, and in no order.
        if (range.getCount() == 0
                || !(isStamp
                        || range.getMax() < 1.01 * range.getMin()
                        || (rises(field.values()) && range.getMax() < 2 * range.getMin()))) return Optional.empty();
        return DoubleStream.of(1, 1e3, 1e6, 1e9)
                .filter(unit -> range.getMin() / unit >= YEAR_1990 && range.getMax() / unit < YEAR_2100)
                .mapToObj(unit -> Field.dates(field.name(), field.values().map(count -> count / unit)))
                .findFirst();
    }

    private static boolean rises(Column values) {
        double[] known =
                Arrays.stream(values.toArray()).filter(Double::isFinite).toArray();
        return IntStream.range(1, known.length).allMatch(i -> known[i] >= known[i - 1]);
    }

    private static Optional<Field> fromParts(List<Field> fields) {
        Optional<Column> years = part(fields, YEAR, 1000, 9999);
        Optional<Column> months = part(fields, MONTH, 1, 12);
        if (years.isEmpty()
                || months.isEmpty()
                || fields.stream().anyMatch(field -> field.name().equalsIgnoreCase("date"))) return Optional.empty();
        Optional<Column> days = part(fields, DAY_OF_MONTH, 1, 31);
        return Optional.of(Field.dates("date", Column.generate(years.get().size(), row -> {
            double year = years.get().get(row);
            double day = days.isEmpty() ? 1 : days.get().get(row);
            return Double.isNaN(year)
                    ? year
                    : DAY * DateParser.dayOf((int) year, (int) months.get().get(row), (int) day);
        })));
    }

    private static Optional<Column> part(List<Field> fields, Pattern name, int least, int greatest) {
        DoublePredicate fits = value -> Double.isNaN(value) || (value >= least && value <= greatest && value % 1 == 0);
        for (Field field : fields) {
            if (!name.matcher(field.name()).matches()) continue;
            DoubleStream months = field.categoryNames().stream().mapToDouble(DateWords::monthOf);
            Column values = field.type() == Field.Type.TEXT ? decoded(field, months.toArray()) : field.values();
            if (Arrays.stream(values.toArray()).allMatch(fits)) return Optional.of(values);
        }
        return Optional.empty();
    }

    private static Column decoded(Field texts, double[] valueOfCode) {
        return texts.values().map(code -> Double.isNaN(code) ? code : valueOfCode[(int) code]);
    }

    private static Optional<Column> secondsOfDay(Field field) {
        List<String> texts = field.categoryNames();
        if (texts.stream().limit(3).noneMatch(text -> CLOCK.matcher(text).matches())) return Optional.empty();
        var parser = new DateParser(DateOrder.YMD);
        double[] seconds = texts.stream()
                .map(text -> (CLOCK.matcher(text).matches() ? "1970-01-01 " + text : "").toCharArray())
                .mapToDouble(text -> parser.parse(text, 0, text.length))
                .toArray();
        long unparsed = Arrays.stream(seconds).filter(Double::isNaN).count();
        return unparsed <= (texts.size() + 7) / 10 ? Optional.of(decoded(field, seconds)) : Optional.empty();
    }

    private static void addClock(List<Field> fields, int at, Column clock) {
        String name = fields.get(at).name();
        boolean isNamed = TIME.matcher(name).matches() || STAMP.matcher(name).matches();
        if (lacksDates(fields)) {
            if (isNamed || at == 0) overMidnight(clock).ifPresent(times -> fields.set(at, Field.dates(name, times)));
            return;
        }
        for (int i : new int[] {at - 1, at + 1, fields.size() - 1}) {
            if (i < 0 || i == fields.size() || fields.get(i).type() != Field.Type.DATE) continue;
            if (addToDays(fields, i, clock, isNamed)) return;
        }
    }

    private static void addHours(List<Field> fields, Column hours) {
        Column minutes = part(fields, MINUTE, 0, 59).orElseGet(() -> hours.map(hour -> 0));
        Column clock = Column.generate(hours.size(), row -> 3600 * hours.get(row) + 60 * minutes.get(row));
        if (Arrays.stream(clock.toArray()).allMatch(Double::isNaN)) return;
        for (int i = 0; i < fields.size(); i++)
            if (fields.get(i).type() == Field.Type.DATE && addToDays(fields, i, clock, false)) return;
    }

    /** Adds times of day to a column of whole days, and returns whether they belong to it. */
    private static boolean addToDays(List<Field> fields, int at, Column clock, boolean isNamed) {
        double[] days = fields.get(at).values().toArray();
        // Beside a date that never repeats, a time of another name is a measure, such as that of sunrise.
        if (Arrays.stream(days).anyMatch(day -> Math.abs(day % DAY) > 0)
                || !(isNamed || IntStream.range(1, days.length).anyMatch(row -> days[row] == days[row - 1])))
            return false;
        fields.set(
                at,
                Field.dates(fields.get(at).name(), Column.generate(days.length, row -> days[row] + clock.get(row))));
        return true;
    }

    /** Returns the times if they run forward, on into the next day where they fall by most of one. */
    private static Optional<Column> overMidnight(Column clock) {
        double[] times = clock.toArray();
        double last = 0;
        double days = 0;
        for (int row = 0; row < times.length; row++) {
            if (Double.isNaN(times[row])) continue;
            if (times[row] < last - DAY / 2) days++;
            else if (times[row] < last) return Optional.empty();
            last = times[row];
            times[row] += days * DAY;
        }
        return Optional.of(Column.wrap(times));
    }
}
