package dev.plotwire.server.internal;

import dev.plotwire.internal.support.Log;
import dev.plotwire.server.internal.web.Refusal;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides under which names the server answers. */
final class HostNames {
    /** No other site can make a browser reach us under one of these. */
    private static final Pattern ALWAYS_OURS =
            Pattern.compile("(.+\\.)?localhost|\\d+\\.\\d+\\.\\d+\\.\\d+|\\[[0-9a-f:.]+]");

    private final List<String> configured;
    private volatile String lastRefused = "";

    HostNames(Settings settings) {
        configured = Stream.concat(
                        Stream.of(settings.host.toLowerCase(Locale.ROOT)),
                        settings.trustedUrls().stream()
                                .map(URI::getRawAuthority)
                                .map(HostNames::nameIn))
                .toList();
    }

    /** Refuses a name that a foreign site has pointed at this machine, to pass for our own origin. */
    void check(@Nullable String header) {
        String name = nameIn(Objects.requireNonNullElse(header, "localhost"));
        if (ALWAYS_OURS.matcher(name).matches()
                || configured.contains(name)
                || name.equalsIgnoreCase(LinkAnnouncer.machineName())) return;
        if (!name.equals(lastRefused))
            Log.warn(
                    "Refused a request for the host " + name.replaceAll("[^ -~]", "?")
                            + ". If that is a name of this server or its proxy, set PLOTWIRE_PUBLIC_URL or PlotServer.Builder.publicUrl.");
        lastRefused = name;
        throw new Refusal(403, "This server does not answer under that name. Its program's log says how to allow it.");
    }

    private static String nameIn(String authority) {
        return authority.toLowerCase(Locale.ROOT).replaceFirst(":\\d*$", "");
    }
}
