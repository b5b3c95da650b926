package dev.plotwire.signals;

/** A registered listener. */
public interface Subscription extends AutoCloseable {
    /** Removes the listener. Closing again does nothing. */
    @Override
    void close();
}
