package dev.plotwire.cli.internal;

import dev.plotwire.cli.inputs.internal.Content;
import dev.plotwire.cli.inputs.internal.Input;
import dev.plotwire.cli.inputs.internal.Terminal;
import dev.plotwire.cli.pictures.internal.Panel;
import dev.plotwire.data.sql.QueryException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Follows or watches the files of panels, each on a thread of its own, and updates their pictures. */
final class FileWatchers {
    private static final long POLL_MILLIS = 150;

    /** Identifies a version of a file. It is polled, since that works on network drives too. */
    private record FileVersion(@Nullable Object identity, FileTime modified, long size) {
        static Optional<FileVersion> of(Path file) {
            try {
                BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
                return Optional.of(new FileVersion(now.fileKey(), now.lastModifiedTime(), now.size()));
            } catch (IOException absent) {
                return Optional.empty();
            }
        }
    }

    private final Terminal terminal;
    private final List<Callable<?>> jobs = new ArrayList<>();

    FileWatchers(Terminal terminal) {
        this.terminal = terminal;
    }

    void follow(Panel panel, int keepLast) throws IOException {
        Input input = panel.input();
        if (!input.isDelimited())
            throw new IllegalArgumentException(
                    input.file() + ": only a table can be followed. --watch reloads other files.");
        if (!input.isStandardInput() && !Files.exists(input.file()))
            throw new NoSuchFileException(input.file().toString(), null, "no such file");
        panel.startFollowing();
        jobs.add(() -> {
            AtomicReference<@Nullable IllegalArgumentException> unsuited = new AtomicReference<>();
            input.follow(keepLast, panel::warn, table -> {
                try {
                    panel.show(new Content.OfTable(table));
                    unsuited.set(null);
                } catch (IllegalArgumentException e) {
                    // What has come so far may be only a title.
                    IllegalArgumentException earlier = unsuited.getAndSet(e);
                    if (earlier == null || !e.toString().equals(earlier.toString()))
                        terminal.warn(e.getMessage() + " Waiting for more rows.");
                    panel.showNote(String.valueOf(e.getMessage()));
                }
            });
            IllegalArgumentException last = unsuited.get();
            if (last != null) throw last;
            // A job that has crashed would otherwise look like one that is between two rows.
            panel.warn(input.title() + ": the pipe has ended, so no more rows will come");
            return panel;
        });
    }

    void watch(Panel panel) throws IOException {
        Path file = panel.input().file();
        if (panel.input().isStandardInput())
            throw new IllegalArgumentException("Standard input cannot be watched. --follow keeps reading it.");
        Optional<FileVersion> first = FileVersion.of(file);
        panel.load();
        jobs.add(() -> {
            Optional<FileVersion> loaded = first;
            for (Optional<FileVersion> before = first; ; ) {
                Thread.sleep(POLL_MILLIS);
                Optional<FileVersion> now = FileVersion.of(file);
                // A file that has rested for one poll is likely whole.
                if (now.isPresent() && now.equals(before) && !now.equals(loaded)) {
                    loaded = now;
                    reload(panel);
                }
                before = now;
            }
        });
    }

    private void reload(Panel panel) {
        try {
            panel.load();
        } catch (IOException | IllegalArgumentException | QueryException e) {
            terminal.warn(e.getMessage() + "; the last picture stays");
        }
    }

    /** Waits for Ctrl-C, unless a job fails first. */
    void runUntilFailure() throws Exception {
        var done = new ExecutorCompletionService<Object>(job -> {
            var thread = new Thread(job, "plotwire-file");
            thread.setDaemon(true);
            thread.start();
        });
        for (Callable<?> job : jobs) {
            var unused = done.submit(job::call);
        }
        try {
            while (true) done.take().get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) throw error;
            throw e.getCause() instanceof Exception cause ? cause : e;
        }
    }
}
