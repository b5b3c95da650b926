package dev.plotwire.export.internal.saving;

import java.io.Console;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, if that is a terminal. */
public final class Progress implements AutoCloseable {
    private static final int WIDTH = 24;
    private static final long PAUSE_NANOS = 100_000_000;

    private final String task;
    private final long total;
    private final @Nullable PrintStream terminal;
    private final long started = System.nanoTime();
    private long shown = started - PAUSE_NANOS;
    private long done;
    private long before;

    /** Starts a bar. A total of 0 means that it is not known. */
    public Progress(String task, long total) {
        this(task, total, 0);
    }

    /** Starts with some of the work done. */
    public Progress(String task, long total, long before) {
        this(task, total, isTerminal() ? System.err : null);
        this.before = before;
    }

    Progress(String task, long total, @Nullable PrintStream terminal) {
        this.task = task;
        this.total = total;
        this.terminal = terminal;
    }

    public void step() {
        reach(done + 1);
    }

    public void reach(long count) {
        if (count == done) return;
        done = count;
        long now = System.nanoTime();
        if (done != total && now - shown < PAUSE_NANOS) return;
        shown = now;
        int filled = (int) Math.min(WIDTH, WIDTH * done / Math.max(1, total));
        long secondsLeft = Math.round((now - started) / 1e9 / Math.max(1, done - before) * (total - done));
        String bar = "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + done + "/" + total;
        if (terminal != null)
            terminal.print("\r" + task + " " + (total == 0 ? done : bar + ", " + secondsLeft + " s left  "));
    }

    @Override
    public void close() {
        if (terminal != null && done > 0) terminal.println();
    }

    /** From Java 22 to 24 there is a console even without a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
