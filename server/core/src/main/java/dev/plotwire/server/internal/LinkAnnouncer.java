package dev.plotwire.server.internal;

import dev.plotwire.internal.support.Log;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Prints a figure's link, and opens it in a browser. */
public final class LinkAnnouncer {
    private LinkAnnouncer() {}

    /** Prints the link, whole and first, and opens it if there is a desktop. */
    public static void make(WebServer server, URI link, Map<String, String> environment) {
        String system = System.getProperty("os.name", "");
        String text = link + System.lineSeparator();
        if (!hasDesktop(system, environment) && server.isLocal()) {
            String login = System.getProperty("user.name") + "@" + sshHost(environment);
            text += "To open it on another machine, run this there first: ssh -L %d:%s:%d %s%n"
                    .formatted(server.port(), link.getHost(), server.port(), login);
        }
        System.out.print(text);
        System.out.flush();
        opener(system, environment, link).ifPresent(LinkAnnouncer::start);
    }

    /** Returns the command that opens a link. No shell reads it. */
    static Optional<List<String>> opener(String system, Map<String, String> environment, URI link) {
        String browser = environment.getOrDefault("BROWSER", "").strip();
        String url = link.toString();
        if (browser.equals("none")) return Optional.empty();
        if (!browser.isEmpty()) return Optional.of(List.of(browser, url));
        if (!hasDesktop(system, environment)) return Optional.empty();
        if (system.startsWith("Windows")) return Optional.of(List.of("rundll32", "url.dll,FileProtocolHandler", url));
        return Optional.of(List.of(system.startsWith("Mac") ? "open" : "xdg-open", url));
    }

    static String machineName() {
        try {
            String name = InetAddress.getLocalHost().getHostName();
            return name.matches("[A-Za-z0-9.-]+") ? name : "localhost";
        } catch (UnknownHostException e) {
            return "localhost";
        }
    }

    private static boolean hasDesktop(String system, Map<String, String> environment) {
        if (system.startsWith("Windows") || system.startsWith("Mac")) return !environment.containsKey("SSH_CONNECTION");
        return !environment.getOrDefault("DISPLAY", "").isEmpty()
                || !environment.getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
    }

    /** The address by which the user came in is the one most likely to work again. */
    private static String sshHost(Map<String, String> environment) {
        String[] connection = environment.getOrDefault("SSH_CONNECTION", "").split(" ", -1);
        return connection.length == 4 ? connection[2] : machineName();
    }

    private static void start(List<String> command) {
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            Log.warn("Could not run " + command.get(0) + " to open a browser. Open the link yourself, or set BROWSER.");
        }
    }
}
