package dev.plotwire.server.internal;

import dev.plotwire.logging.internal.Log;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides who gets in: whoever has the token, from one of our own pages. */
final class Access {
    private static final int TOKEN_BYTES = 16;

    final String token;
    private final @Nullable URI publicUrl;
    private volatile String lastRefusedOrigin = "";

    Access(Settings settings) {
        token = Objects.requireNonNullElseGet(settings.token, Access::randomToken);
        publicUrl = settings.publicUrl;
    }

    boolean acceptsToken(@Nullable String offered) {
        return offered != null
                && MessageDigest.isEqual(
                        offered.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
    }

    /** Browsers always name the page's origin on a WebSocket, so a request without one comes from no page. */
    boolean acceptsOrigin(@Nullable String origin, @Nullable String hostHeader) {
        if (origin == null) return true;
        if (isOriginOf(origin, "http", hostHeader) || isOriginOf(origin, "https", hostHeader)) return true;
        if (publicUrl != null && isOriginOf(origin, publicUrl.getScheme(), publicUrl.getRawAuthority())) return true;
        if (!origin.equals(lastRefusedOrigin)) {
            lastRefusedOrigin = origin;
            Log.warn("Refused a connection from a page at " + origin.replaceAll("[^!-~]", "?")
                    + ". If that is your proxy, allow it with PLOTWIRE_PUBLIC_URL or PlotServer.Builder.publicUrl.");
        }
        return false;
    }

    private static boolean isOriginOf(String origin, String scheme, @Nullable String authority) {
        String defaultPort = scheme.equals("https") ? ":443$" : ":80$";
        return authority != null && origin.equalsIgnoreCase(scheme + "://" + authority.replaceFirst(defaultPort, ""));
    }

    private static String randomToken() {
        byte[] bytes = new byte[TOKEN_BYTES];
        new SecureRandom().nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
