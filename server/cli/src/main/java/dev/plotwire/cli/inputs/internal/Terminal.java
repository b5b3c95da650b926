package dev.plotwire.cli.inputs.internal;

import dev.plotwire.data.ReadListener;
import dev.plotwire.export.internal.saving.Progress;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prints warnings to standard error, and on a terminal the progress of long reads. */
public final class Terminal {
    private static final long QUIET_NANOS = 500_000_000;

    private final PrintWriter errors;

    public Terminal(PrintWriter errors) {
        this.errors = errors;
    }

    public void warn(String message) {
        say("warning: " + message);
    }

    /** Prints one line, whatever a file's name or content has put into it. */
    public void say(String message) {
        errors.println("plotwire: " + message.replaceAll("\\p{Cc}", "?"));
        errors.flush();
    }

    Reading reading(String name) {
        return new Reading(name);
    }

    final class Reading implements ReadListener, AutoCloseable {
        private final String name;
        private final long started = System.nanoTime();
        private final List<Path> referenced = new ArrayList<>();
        private @Nullable Progress bar;

        private Reading(String name) {
            this.name = name;
        }

        @Override
        public void warning(String message) {
            close();
            warn(message);
        }

        @Override
        public void refersTo(Path file) {
            referenced.add(file);
        }

        List<Path> referenced() {
            return List.copyOf(referenced);
        }

        @Override
        public void progress(long done, long total) {
            if (System.nanoTime() - started < QUIET_NANOS) return;
            if (bar == null)
                bar = new Progress("Reading " + name.replaceAll("\\p{Cc}", "?") + ", MB", total >> 20, done >> 20);
            bar.reach(done >> 20);
        }

        @Override
        public void close() {
            if (bar != null) bar.close();
            bar = null;
        }
    }
}
