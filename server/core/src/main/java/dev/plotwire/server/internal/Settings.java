package dev.plotwire.server.internal;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a server is started with. Each value is checked as it is set. */
public final class Settings {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?)\\s*([smh]?)");

    String host = "127.0.0.1";
    int port;

    @Nullable
    URI publicUrl;

    @Nullable
    String token;

    Duration linger = Duration.ofMinutes(10);

    public static Settings fromEnvironment(Map<String, String> environment) {
        var settings = new Settings();
        apply(environment, "PLOTWIRE_HOST", settings::host);
        apply(environment, "PLOTWIRE_PORT", settings::port);
        apply(environment, "PLOTWIRE_PUBLIC_URL", settings::publicUrl);
        apply(environment, "PLOTWIRE_TOKEN", settings::token);
        apply(environment, "PLOTWIRE_LINGER", settings::linger);
        return settings;
    }

    public void host(String name) {
        if (!name.matches("[\\w.:%-]+|\\[[\\w.:%]+]")) {
            throw new IllegalArgumentException(
                    "\"" + name + "\" is not a host. Pass a name or an address, such as 127.0.0.1.");
        }
        host = name.replaceAll("[\\[\\]]", "");
    }

    public void port(int number) {
        if (number < 0 || number > 65_535) throw notAPort(Integer.toString(number));
        port = number;
    }

    public void publicUrl(String url) {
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

    public void token(String secret) {
        if (!secret.matches("[\\w.~-]{1,256}")) {
            throw new IllegalArgumentException(
                    "A token is 1 to 256 letters, digits or -._~ characters, so that it fits in a link.");
        }
        token = secret;
    }

    private void port(String number) {
        if (!number.matches("\\d{1,5}")) throw notAPort(number);
        port(Integer.parseInt(number));
    }

    private void linger(String duration) {
        Matcher parts = DURATION.matcher(duration);
        if (!parts.matches()) {
            throw new IllegalArgumentException(
                    "\"" + duration + "\" is not a duration. Pass seconds, or add a unit, as in 90s, 10m or 2h.");
        }
        int unit = parts.group(2).equals("h") ? 3600 : parts.group(2).equals("m") ? 60 : 1;
        linger = Duration.ofMillis(Math.round(Double.parseDouble(parts.group(1)) * unit * 1000));
    }

    private static IllegalArgumentException notAPort(String number) {
        return new IllegalArgumentException("\"" + number + "\" is not a port. Pass 1 to 65535, or 0 for a free one.");
    }

    private static void apply(Map<String, String> environment, String variable, Consumer<String> setter) {
        String value = environment.getOrDefault(variable, "").strip();
        try {
            if (!value.isEmpty()) setter.accept(value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(variable + ": " + e.getMessage(), e);
        }
    }
}
