package dev.plotwire.protocol.events;

/** The WebSocket close codes with which the server tells a client why it has to go. */
public enum CloseCode {
    FIGURE_CLOSED(4000),
    REFUSED(4001),
    /** Another figure has the name now, or the login has to be checked again. The client comes straight back. */
    REPLACED(4002),
    REVOKED(4003),
    /** The client is of another version than the server's own. */
    OUTDATED(4004);

    public final int code;

    CloseCode(int code) {
        this.code = code;
    }
}
