package dev.plotwire.ticks.internal;

import dev.plotwire.protocol.scene.TextRun;
import dev.plotwire.protocol.scene.Tick;
import dev.plotwire.protocol.scene.TickFinder;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Ticks at round dates and times of a time zone. Values are seconds since 1970; "local" ones are as on its clocks. */
public final class TimeTicks {
    /** About the year 9000. Beyond, either way, ticks are plain numbers. */
    static final double FARTHEST = 2.2e11;

    private static final int DAY = 86_400;
    /** Steps of this length or more count in months. */
    private static final int MONTH = 2_629_746;

    private static final int MOST_INTERVALS = 8;
    private static final double[] STEPS = {
        1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200, DAY, 2 * DAY, 7 * DAY,
        14 * DAY, MONTH, 2 * MONTH, 3 * MONTH, 6 * MONTH
    };
    private static final int FIRST_MONDAY = 4 * DAY;
    private static final List<String> MONTHS =
            List.of("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec");
    private static final Map<ZoneId, TickFinder.TimeFinder> FINDERS = new ConcurrentHashMap<>();

    private TimeTicks() {}

    /** Lists a zone's rules up to the year 2100, so that the client needs no database of its own. */
    public static TickFinder finderFor(ZoneId zone) {
        return FINDERS.computeIfAbsent(zone, fresh -> {
            Instant at = Instant.parse("1800-01-01T00:00:00Z");
            List<Double> transitions = new ArrayList<>();
            List<Integer> offsets =
                    new ArrayList<>(List.of(zone.getRules().getOffset(at).getTotalSeconds()));
            for (ZoneOffsetTransition next = zone.getRules().nextTransition(at);
                    next != null && next.getDateTimeAfter().getYear() <= 2100;
                    next = zone.getRules().nextTransition(next.getInstant())) {
                transitions.add((double) next.toEpochSecond());
                offsets.add(next.getOffsetAfter().getTotalSeconds());
            }
            return new TickFinder.TimeFinder(List.copyOf(transitions), List.copyOf(offsets));
        });
    }

    static List<Tick> ticks(TickFinder.TimeFinder zone, double low, double high) {
        double step = stepFor((high - low) / MOST_INTERVALS);
        // Where the clocks go back, only the offset tells the repeated times apart.
        boolean repeats = IntStream.range(0, zone.transitions().size())
                .anyMatch(i -> zone.transitions().get(i) > low
                        && zone.transitions().get(i) <= high
                        && step <= zone.offsets().get(i) - zone.offsets().get(i + 1));
        List<Tick> ticks = new ArrayList<>();
        // Each stretch between two changes of the clocks has round times of its own.
        for (int i = 0; i < zone.offsets().size(); i++) {
            double from = i == 0 ? low : Math.max(low, zone.transitions().get(i - 1));
            double end = i == zone.transitions().size()
                    ? Double.POSITIVE_INFINITY
                    : zone.transitions().get(i);
            int offset = zone.offsets().get(i);
            if (from > Math.min(high, end)) continue;
            int before = zone.offsets().get(Math.max(0, i - 1));
            boolean isAtChange = i > 0 && from == zone.transitions().get(i - 1);
            for (double round : localTimes(
                    from + (isAtChange ? Math.min(before, offset) : offset), Math.min(high, end) + offset, step)) {
                // A round time that the clocks skip is marked where they jump, and one that they repeat is marked once.
                boolean isSkipped =
                        isAtChange && step > offset - before && round >= from + before && round < from + offset;
                boolean isRepeated = isAtChange && step > before - offset && round < from + before;
                double local = isSkipped ? from + offset : round;
                if (isRepeated || local - offset < from || local - offset > high || local - offset >= end) continue;
                if (ticks.isEmpty() || ticks.get(ticks.size() - 1).value() < local - offset)
                    ticks.add(tick(local, offset, step, repeats));
            }
        }
        return ticks;
    }

    private static double stepFor(double wish) {
        if (wish <= 0.5) return roundUp(wish);
        return DoubleStream.of(STEPS)
                .filter(step -> step >= wish)
                .findFirst()
                .orElseGet(() -> 12.0 * MONTH * Math.max(1, roundUp(wish / 12 / MONTH)));
    }

    private static double roundUp(double wish) {
        return DoubleStream.of(1, 2, 5, 10)
                .map(nice -> Decimals.shift(nice, Decimals.exponentOf(wish)))
                .filter(step -> step >= wish)
                .findFirst()
                .orElseThrow();
    }

    /** Returns the round times from just before one to just after another. */
    private static double[] localTimes(double from, double to, double step) {
        if (step < MONTH) {
            double origin = step >= 7 * DAY ? FIRST_MONDAY : 0;
            double first = Math.floor((from - origin) / step);
            return IntStream.rangeClosed(0, (int) Math.ceil((to - from) / step) + 1)
                    .mapToDouble(i -> origin + (first + i) * step)
                    .toArray();
        }
        int months = (int) Math.round(step / MONTH);
        int last = monthOf(to);
        return IntStream.iterate(
                        Math.floorDiv(monthOf(from), months) * months, month -> month <= last, month -> month + months)
                .mapToDouble(month -> (double) LocalDate.of(Math.floorDiv(month, 12), Math.floorMod(month, 12) + 1, 1)
                                .toEpochDay()
                        * DAY)
                .toArray();
    }

    private static int monthOf(double local) {
        LocalDate date = LocalDate.ofEpochDay((long) Math.floor(local / DAY));
        return 12 * date.getYear() + date.getMonthValue() - 1;
    }

    private static Tick tick(double local, int offset, double step, boolean namesOffset) {
        double whole = Math.floor(local + Math.min(step, 1) / 2);
        LocalDateTime time = LocalDateTime.ofEpochSecond((long) whole, 0, ZoneOffset.UTC);
        String year = Decimals.fixed(time.getYear(), 0);
        String month = MONTHS.get(time.getMonthValue() - 1);
        String day = time.getDayOfMonth() + " " + month;
        if (step >= 12.0 * MONTH) return new Tick(local - offset, TextRun.plain(year), null);
        if (step >= DAY) return new Tick(local - offset, TextRun.plain(step >= MONTH ? month : day), year);
        String clock = twoDigits(time.getHour()) + ":" + twoDigits(time.getMinute());
        if (step < 60) clock += ":" + twoDigits(time.getSecond());
        if (step < 1)
            clock += Decimals.fixed(Math.abs(local - whole), -Decimals.exponentOf(step))
                    .substring(1);
        return new Tick(
                local - offset, TextRun.plain(clock), day + " " + year + (namesOffset ? offsetText(offset) : ""));
    }

    private static String offsetText(int offset) {
        int minutes = Math.abs(offset) / 60;
        return " UTC" + (offset < 0 ? "−" : "+") + minutes / 60
                + (minutes % 60 == 0 ? "" : ":" + twoDigits(minutes % 60));
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
