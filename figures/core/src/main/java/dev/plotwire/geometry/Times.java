package dev.plotwire.geometry;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalQueries;
import java.util.Objects;

/** Turns {@code java.time} values into seconds since 1970. One without a zone counts as UTC, and so reads as it is. */
final class Times {
    private Times() {}

    static double seconds(Temporal time) {
        if (time.isSupported(ChronoField.INSTANT_SECONDS)) {
            return (double) time.getLong(ChronoField.INSTANT_SECONDS) + time.get(ChronoField.NANO_OF_SECOND) / 1e9;
        }
        if (time instanceof LocalDateTime local) return seconds(local.atOffset(ZoneOffset.UTC));
        if (time instanceof LocalDate date) return seconds(date.atStartOfDay());
        if (time instanceof YearMonth month) return seconds(month.atDay(1));
        if (time instanceof Year year) return seconds(year.atDay(1));
        throw new IllegalArgumentException("The " + time.getClass().getSimpleName() + " " + time
                + " has no date. Pass an Instant, a date, or a date with a time.");
    }

    static ZoneId zoneOf(Temporal time) {
        return Objects.requireNonNullElse(time.query(TemporalQueries.zone()), ZoneOffset.UTC);
    }
}
