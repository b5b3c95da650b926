package dev.plotwire.data.tables;

import dev.plotwire.geometry.Column;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How well dates, read in one order of day and month, form a series of months. */
enum MonthlyDates {
    NO,
    /** They are firsts of months, but in the other order they would be the first days of January. */
    LIKELY,
    /** They are evenly spaced months that run on into another year. */
    SURELY;

    static MonthlyDates of(Column seconds) {
        List<LocalDateTime> dates = Arrays.stream(seconds.toArray())
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .mapToObj(second -> LocalDateTime.ofEpochSecond((long) second, 0, ZoneOffset.UTC))
                .toList();
        if (dates.size() < 2) return NO;
        LocalDateTime first = dates.get(0);
        if (!dates.stream()
                .allMatch(date -> date.getDayOfMonth() == first.getDayOfMonth()
                        && date.toLocalTime().equals(first.toLocalTime()))) return NO;
        List<Long> steps = IntStream.range(1, dates.size())
                .mapToObj(i -> ChronoUnit.MONTHS.between(dates.get(i - 1), dates.get(i)))
                .distinct()
                .toList();
        // Yearly dates are as even in either order.
        if (steps.size() == 1
                && steps.get(0) < 12
                && dates.get(dates.size() - 1).getYear() > first.getYear()) return SURELY;
        return first.getDayOfMonth() == 1 ? LIKELY : NO;
    }
}
