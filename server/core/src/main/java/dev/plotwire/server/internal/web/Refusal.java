package dev.plotwire.server.internal.web;

/** Ends a request with an HTTP status and a message for the viewer. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int status;

    public Refusal(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    static Refusal notFound() {
        return new Refusal(404, "There is no such figure. It may have been closed.");
    }

    public WebResponse response() {
        return WebResponse.text(status, String.valueOf(getMessage()));
    }
}
