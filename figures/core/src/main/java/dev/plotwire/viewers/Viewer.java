package dev.plotwire.viewers;

/** One connection to a figure. A tab that reloads or reconnects is a new viewer. */
public interface Viewer {
    /** Returns a number that no other viewer in this JVM has. */
    long id();

    /** Returns whether the viewer came by the view-only link. */
    default boolean isViewOnly() {
        return false;
    }
}
