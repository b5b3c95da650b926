package dev.plotwire.data;

import java.nio.file.Path;

/** Hears what a reader has to say while it works, on the thread that reads. */
@FunctionalInterface
public interface ReadListener {
    /** Logs warnings through {@link System.Logger}, by default to standard error. */
    ReadListener LOGGING = message -> System.getLogger("dev.plotwire").log(System.Logger.Level.WARNING, message);

    /** Takes one line about something that was left out or guessed. It starts with the file's name. */
    void warning(String message);

    /** Takes the bytes read so far, and those of the whole file, or 0 if that is not known. */
    default void progress(long done, long total) {}

    /** Takes a further file that is about to be read because the first one names it, such as a model's texture. */
    default void refersTo(Path file) {}
}
