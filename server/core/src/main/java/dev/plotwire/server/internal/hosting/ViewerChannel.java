package dev.plotwire.server.internal.hosting;

import dev.plotwire.protocol.events.CloseCode;
import dev.plotwire.protocol.wire.Frame;
import java.util.concurrent.CompletableFuture;

/**
 * The connection to one viewer, which a carrier such as a web server provides. In the other direction, the carrier
 * calls {@link ViewerConnection#receive} for each message and {@link ViewerConnection#leave} when the connection has
 * ended.
 */
public interface ViewerChannel {
    /** Starts to send a frame, without blocking. The next follows only after {@code whenWritten} has run. */
    void send(Frame frame, Runnable whenWritten);

    /** Ends the connection. The result completes when the viewer has been told why. */
    CompletableFuture<?> close(CloseCode code, String reason);

    /** Cuts the connection without a reason, so that the viewer comes back. */
    void drop();
}
