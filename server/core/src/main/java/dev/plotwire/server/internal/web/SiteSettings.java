package dev.plotwire.server.internal.web;

import dev.plotwire.access.Authorizer;
import dev.plotwire.server.internal.hosting.ViewerLimits;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The settings that hold under any web server. Each value is checked as it is set. */
public class SiteSettings {
    private static final Duration LONGEST_GRACE = Duration.ofDays(7);

    private final List<URI> allowedOrigins = new ArrayList<>();
    private @Nullable URI publicUrl;
    private @Nullable String token;
    private @Nullable Authorizer authorizer;

    private int viewers = ViewerLimits.DEFAULTS.viewers();
    private int viewersPerUser = ViewerLimits.DEFAULTS.viewersPerUser();
    private int messageBytes = ViewerLimits.DEFAULTS.messageBytes();
    private int jsonDepth = ViewerLimits.DEFAULTS.jsonDepth();
    private int eventsPerSecond = ViewerLimits.DEFAULTS.eventsPerSecond();
    private Duration silence = ViewerLimits.DEFAULTS.silence();
    private Duration grace = ViewerLimits.DEFAULTS.grace();

    /** Returns a path with a slash at its start and none at its end, or the empty one. */
    public static String basePathOf(String path) {
        if (!path.matches("/?([\\w~-][\\w.~-]*/?)*+"))
            throw new IllegalArgumentException("\"" + path + "\" is not a base path. Pass one like /plots.");
        return ("/" + path).replaceFirst("^//", "/").replaceFirst("/$", "");
    }

    public final Optional<URI> publicUrl() {
        return Optional.ofNullable(publicUrl);
    }

    public final void publicUrl(String url) {
        String problem =
                "\"" + url + "\" is not a base address. Pass one like https://example.org/plots/, with no query.";
        try {
            URI parsed = new URI(url.endsWith("/") ? url : url + "/");
            boolean web = "http".equals(parsed.getScheme()) || "https".equals(parsed.getScheme());
            if (!web
                    || parsed.getRawAuthority() == null
                    || parsed.getRawQuery() != null
                    || parsed.getRawFragment() != null) {
                throw new IllegalArgumentException(problem);
            }
            publicUrl = parsed;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(problem, e);
        }
    }

    public final void token(String secret) {
        if (!secret.matches("[\\w.~-]{1,256}")) {
            throw new IllegalArgumentException(
                    "A token is 1 to 256 letters, digits or -._~ characters, so that it fits in a link.");
        }
        token = secret;
    }

    public final void authorize(Authorizer function) {
        authorizer = Objects.requireNonNull(function, "There is no function to authorize with.");
    }

    public final void allowOrigin(String origin) {
        if (!origin.matches("https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+])(:\\d{1,5})?/?")) {
            throw new IllegalArgumentException(
                    "\"" + origin + "\" is not an origin. Pass one like https://wiki.example.org, with no path.");
        }
        allowedOrigins.add(URI.create(origin));
    }

    public final void viewers(int most) {
        viewers = atLeast(1, most);
    }

    public final void messageBytes(int most) {
        messageBytes = atLeast(1024, most);
    }

    public final void jsonDepth(int most) {
        jsonDepth = atLeast(2, most);
    }

    public final void eventsPerSecond(int most) {
        eventsPerSecond = atLeast(1, most);
    }

    public final void silence(Duration longest) {
        if (longest.toMillis() < 100)
            throw new IllegalArgumentException("A timeout of " + longest + " is too short. Pass 0.1 seconds or more.");
        silence = longest;
    }

    public final void viewersPerUser(int most) {
        viewersPerUser = atLeast(1, most);
    }

    public final void grace(Duration period) {
        if (period.isNegative() || period.compareTo(LONGEST_GRACE) > 0)
            throw new IllegalArgumentException(period + " is no grace period. Pass zero to 7 days.");
        grace = period;
    }

    /** Returns the public URL and the origins that may embed figures. */
    public final List<URI> trustedUrls() {
        return Stream.concat(Stream.ofNullable(publicUrl), allowedOrigins.stream())
                .toList();
    }

    public final ViewerLimits limits() {
        return new ViewerLimits(viewers, viewersPerUser, messageBytes, jsonDepth, eventsPerSecond, silence, grace);
    }

    final AccessControl accessControl() {
        if (authorizer == null) return new Tokens(token);
        if (token != null)
            throw new IllegalStateException(
                    "With authorize, links carry no token. Drop the token, or check it in the function.");
        return new Logins(authorizer);
    }

    private static int atLeast(int least, int limit) {
        if (limit < least)
            throw new IllegalArgumentException("A limit of " + limit + " is too low. Pass " + least + " or more.");
        return limit;
    }
}
