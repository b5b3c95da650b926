package dev.plotwire.cli.pictures.internal;

import dev.plotwire.blocks.Label;
import dev.plotwire.layout.Position;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;

/** The latest warnings about a followed table, below its picture, for viewers who do not see the terminal. */
final class WarningLabel {
    private static final int SHOWN = 2;
    private static final int LONGEST_LINE = 90;

    private final Deque<String> latest = new ArrayDeque<>();
    private final State<String> text = State.of("");
    private final Position place;
    private long count;

    /** Takes a place that stays empty until the first warning. */
    WarningLabel(Position place) {
        this.place = place;
    }

    void add(String warning) {
        String time = LocalTime.now(ZoneId.systemDefault()).format(DateTimeFormatter.ofPattern("HH:mm:ss"));
        String line = "Warning " + ++count + " at " + time + ": " + warning.replaceAll("\\p{Cc}", "?");
        latest.add(line.replaceAll("(.{1," + LONGEST_LINE + "})(?: |$)", "$1\n").strip());
        if (latest.size() > SHOWN) latest.remove();
        text.set(String.join("\n", latest));
        if (count == 1) Signal.batch(this::show);
    }

    private void show() {
        Label label = place.add(new Label(text));
        label.fontSize.set(12).color.set("#c2570c");
        label.horizontalAlign.set(0).tellWidth.set(false);
    }
}
