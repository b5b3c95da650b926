package dev.plotwire.server.internal;

import dev.plotwire.internal.support.Log;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides under which names the server answers, and which pages may connect to it. */
final class Origins {
    /** No other site can make a browser reach us under one of these. */
    private static final Pattern ALWAYS_OURS =
            Pattern.compile("(.+\\.)?localhost|\\d+\\.\\d+\\.\\d+\\.\\d+|\\[[0-9a-f:.]+]");

    /** Those of the public URL and of the pages that may embed figures. */
    final List<String> allowed;

    private final String listening;
    private volatile String lastRefused = "";

    Origins(Settings settings) {
        allowed = Stream.concat(Stream.ofNullable(settings.publicUrl), settings.allowedOrigins.stream())
                .map(url -> originOf(url.getScheme(), url.getRawAuthority()))
                .toList();
        listening = settings.host;
    }

    /** Refuses a name that a foreign site has pointed at this machine, to pass for our own origin. */
    boolean acceptsHost(@Nullable String header) {
        String name = nameIn(Objects.requireNonNullElse(header, "localhost"));
        boolean isOurs = ALWAYS_OURS.matcher(name).matches()
                || name.equalsIgnoreCase(listening)
                || allowed.stream()
                        .anyMatch(origin -> nameIn(origin.substring(origin.indexOf("//") + 2))
                                .equals(name))
                || name.equalsIgnoreCase(LinkAnnouncer.machineName());
        return isOurs
                || refuse(
                        "a request for the host " + name,
                        "If that is a name of this server or its proxy, set PLOTWIRE_PUBLIC_URL or PlotServer.Builder.publicUrl.");
    }

    /** Browsers always name the page's origin on a WebSocket, so a request without one comes from no page. */
    boolean acceptsOrigin(@Nullable String origin, @Nullable String hostHeader) {
        if (origin == null || allowed.contains(origin)) return true;
        if (hostHeader != null
                && Stream.of("http", "https")
                        .anyMatch(scheme -> originOf(scheme, hostHeader).equals(origin))) return true;
        return refuse(
                "a connection from a page at " + origin,
                "If that is your proxy, allow it with PLOTWIRE_PUBLIC_URL or PlotServer.Builder.publicUrl; "
                        + "if it embeds your figure, with PLOTWIRE_ALLOWED_ORIGINS or PlotServer.Builder.allowOrigin.");
    }

    private boolean refuse(String what, String remedy) {
        if (!what.equals(lastRefused)) Log.warn("Refused " + what.replaceAll("[^ -~]", "?") + ". " + remedy);
        lastRefused = what;
        return false;
    }

    private static String nameIn(String authority) {
        return authority.toLowerCase(Locale.ROOT).replaceFirst(":\\d*$", "");
    }

    private static String originOf(String scheme, String authority) {
        return scheme + "://"
                + authority.toLowerCase(Locale.ROOT).replaceFirst(scheme.equals("https") ? ":443$" : ":80$", "");
    }
}
