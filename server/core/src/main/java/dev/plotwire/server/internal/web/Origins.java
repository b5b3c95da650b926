package dev.plotwire.server.internal.web;

import dev.plotwire.internal.support.Log;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Decides which pages may connect. A browser brings its cookies for any page, so those prove nothing about that. */
final class Origins {
    /** Those of the public URL and of the pages that may embed figures. */
    final List<String> allowed;

    private volatile String lastRefused = "";

    Origins(SiteSettings settings) {
        allowed = settings.trustedUrls().stream()
                .map(url -> originOf(url.getScheme(), url.getRawAuthority()))
                .toList();
    }

    /** Browsers always name the page's origin on a WebSocket or a POST, so a request without one comes from no page. */
    void check(WebRequest request) {
        String origin = request.header("Origin").orElse(null);
        if (origin == null || allowed.contains(origin)) return;
        // A page can set none of these headers.
        if (request.header("Sec-Fetch-Site").filter("same-origin"::equals).isPresent()) return;
        boolean isOwn = Stream.of("Host", "X-Forwarded-Host")
                .flatMap(name -> request.header(name).stream())
                .flatMap(host -> Stream.of(originOf("http", host), originOf("https", host)))
                .anyMatch(origin::equals);
        if (isOwn) return;
        if (!origin.equals(lastRefused))
            Log.warn("Refused a connection from a page at " + origin.replaceAll("[^ -~]", "?")
                    + ". If that is your proxy, allow it with PLOTWIRE_PUBLIC_URL or the builder's publicUrl; "
                    + "if it embeds your figure, with PLOTWIRE_ALLOWED_ORIGINS or the builder's allowOrigin.");
        lastRefused = origin;
        throw new Refusal(403, "Pages of this origin may not connect.");
    }

    private static String originOf(String scheme, String authority) {
        return scheme + "://"
                + authority.toLowerCase(Locale.ROOT).replaceFirst(scheme.equals("https") ? ":443$" : ":80$", "");
    }
}
