package dev.plotwire.server.internal.web;

import java.security.Principal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP request, as any web server can give it.
 *
 * @param path decoded, from the slash after the site's base on. It is empty if that slash is missing.
 * @param query as it was sent, or empty
 * @param headers gives the values for a name in any case
 * @param body that of a POST. A web server need read no more than one byte past {@link #MOST_BODY_BYTES}.
 */
public record WebRequest(
        String method,
        String path,
        String query,
        Function<String, List<String>> headers,
        @Nullable Principal principal,
        String peerAddress,
        String body) {
    public static final int MOST_BODY_BYTES = 1 << 20;

    public static Refusal tooLarge() {
        return new Refusal(413, "The view is too large to send.");
    }

    public boolean wantsSocket() {
        return header("Upgrade").filter("websocket"::equalsIgnoreCase).isPresent();
    }

    Optional<String> header(String name) {
        List<String> values = headers.apply(name);
        return values.isEmpty() ? Optional.empty() : Optional.of(String.join(",", values));
    }

    /** Returns whether the viewer is on another machine. A proxy on this one says for whom it forwards. */
    boolean isFar() {
        return !header("X-Forwarded-For").orElse(peerAddress).matches("127\\.[\\d.]+|\\[?(::|(0:){7})1]?");
    }
}
