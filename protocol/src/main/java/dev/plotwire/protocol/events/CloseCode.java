package dev.plotwire.protocol.events;

/** The WebSocket close codes with which the server tells a client not to come back. */
public enum CloseCode {
    FIGURE_CLOSED(4000),
    REFUSED(4001);

    public final int code;

    CloseCode(int code) {
        this.code = code;
    }
}
