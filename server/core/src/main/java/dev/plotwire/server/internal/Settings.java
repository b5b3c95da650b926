package dev.plotwire.server.internal;

import dev.plotwire.server.internal.web.SiteSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** What our own server is started with. Each value is checked as it is set. */
public final class Settings extends SiteSettings {
    private static final Pattern DURATION = Pattern.compile("(\\d{1,6}(?:\\.\\d+)?)\\s*([smh]?)");

    String host = "127.0.0.1";
    int port;

    Duration linger = Duration.ofMinutes(10);
    /** Empty, or with a slash at its start and none at its end. */
    String basePath = "";

    @Nullable
    SSLContext tls;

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

    public void basePath(String path) {
        basePath = basePathOf(path);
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
