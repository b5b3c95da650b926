package dev.plotwire.viewers;

/** One connection to a figure. A tab that reloads or reconnects is a new viewer. */
public interface Viewer {
    /** Returns a number that no other viewer in this JVM has. */
    long id();
}
