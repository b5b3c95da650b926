package dev.plotwire.server.internal;

import dev.plotwire.server.internal.hosting.ViewerLimits;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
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
    /** Empty, or with a slash at its start and none at its end. */
    String basePath = "";

    final List<URI> allowedOrigins = new ArrayList<>();

    @Nullable
    SSLContext tls;

    private int viewers = 256;
    /** Room for a selection among 33 million elements. */
    private int messageBytes = 6 << 20;

    private int jsonDepth = 8;
    private int eventsPerSecond = 1000;
    private Duration silence = Duration.ofMinutes(1);

    public static Settings fromEnvironment(Map<String, String> environment) {
        var settings = new Settings();
        apply(environment, "PLOTWIRE_HOST", settings::host);
        apply(environment, "PLOTWIRE_PORT", settings::port);
        apply(environment, "PLOTWIRE_PUBLIC_URL", settings::publicUrl);
        apply(environment, "PLOTWIRE_TOKEN", settings::token);
        apply(
                environment,
                "PLOTWIRE_ALLOWED_ORIGINS",
                list -> Pattern.compile("[,\\s]+").splitAsStream(list).forEach(settings::allowOrigin));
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

    public void basePath(String path) {
        if (!path.matches("/?([\\w~-][\\w.~-]*/?)*+"))
            throw new IllegalArgumentException("\"" + path + "\" is not a base path. Pass one like /plots.");
        basePath = ("/" + path).replaceFirst("^//", "/").replaceFirst("/$", "");
    }

    public void allowOrigin(String origin) {
        if (!origin.matches("https?://([A-Za-z0-9.-]+|\\[[0-9A-Fa-f:]+])(:\\d{1,5})?/?")) {
            throw new IllegalArgumentException(
                    "\"" + origin + "\" is not an origin. Pass one like https://wiki.example.org, with no path.");
        }
        allowedOrigins.add(URI.create(origin));
    }

    public void tls(Path keystore, char[] password) throws IOException {
        try {
            KeyStore store = KeyStore.getInstance(keystore.toFile(), password);
            boolean hasKey = false;
            for (String alias : Collections.list(store.aliases())) hasKey |= store.isKeyEntry(alias);
            if (!hasKey) throw new IOException("it holds no private key");
            var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
            keys.init(store, password);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys.getKeyManagers(), null, null);
            tls = context;
        } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
            throw new IOException(keystore + " cannot serve as a keystore: " + e.getMessage(), e);
        }
    }

    public void viewers(int most) {
        viewers = atLeast(1, most);
    }

    public void messageBytes(int most) {
        messageBytes = atLeast(1024, most);
    }

    public void jsonDepth(int most) {
        jsonDepth = atLeast(2, most);
    }

    public void eventsPerSecond(int most) {
        eventsPerSecond = atLeast(1, most);
    }

    public void silence(Duration longest) {
        if (longest.toMillis() < 100)
            throw new IllegalArgumentException("A timeout of " + longest + " is too short. Pass 0.1 seconds or more.");
        silence = longest;
    }

    ViewerLimits limits() {
        return new ViewerLimits(viewers, messageBytes, jsonDepth, eventsPerSecond, silence);
    }

    private static int atLeast(int least, int limit) {
        if (limit < least)
            throw new IllegalArgumentException("A limit of " + limit + " is too low. Pass " + least + " or more.");
        return limit;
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
