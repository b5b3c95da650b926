package dev.plotwire.data.internal;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;

/** Formats seconds since 1970 as ISO 8601, to the microsecond. Midnight is a bare date. */
public final class IsoTimes {
    private IsoTimes() {}

    public static String of(double seconds) {
        LocalDateTime time = LocalDateTime.ofInstant(
                Instant.EPOCH.plus(Math.round(seconds * 1e6), ChronoUnit.MICROS), ZoneOffset.UTC);
        return time.format(
                time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? DateTimeFormatter.ISO_LOCAL_DATE
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
