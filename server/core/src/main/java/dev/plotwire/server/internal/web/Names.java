package dev.plotwire.server.internal.web;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns figures' names into parts of a path, and back. Containers, proxies and firewalls refuse or reinterpret some
 * characters even when they are percent-encoded, so those are written as a tilde and their bytes in hexadecimal.
 */
public final class Names {
    private static final int MOST_LENGTH = 256;
    /** A leading dot could make a relative path, and a leading underscore one of our own. */
    private static final Pattern UNSAFE = Pattern.compile("^[._]|[/\\\\%;~?#\\p{Cc}\\p{Zl}\\p{Zp}]");

    private static final Pattern ESCAPED = Pattern.compile("(~[0-9A-F]{2})+");

    private Names() {}

    static void check(String name) {
        boolean isText = StandardCharsets.UTF_8.newEncoder().canEncode(name);
        if (name.isEmpty() || name.length() > MOST_LENGTH || !isText)
            throw new IllegalArgumentException("\"" + name.substring(0, Math.min(40, name.length()))
                    + "\" cannot name a figure. Use a text of 1 to " + MOST_LENGTH + " characters.");
    }

    /** Returns the address of a figure or a page, relative to any other. */
    public static String href(String name, String query) {
        return "./" + percentEncoded(escaped(name)).replace("%7E", "~").replace("%40", "@")
                + (query.isEmpty() ? "" : "?" + query);
    }

    /**
     * Returns the name in a part of a path that the web server has decoded. A name has one spelling only, or another
     * could get past an application's rules for paths.
     */
    static Optional<String> in(String segment) {
        String name = ESCAPED.matcher(segment)
                .replaceAll(bytes -> Matcher.quoteReplacement(
                        URLDecoder.decode(bytes.group().replace('~', '%'), StandardCharsets.UTF_8)));
        return escaped(name).equals(segment) ? Optional.of(name) : Optional.empty();
    }

    static String percentEncoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }

    private static String escaped(String name) {
        return UNSAFE.matcher(name).replaceAll(unsafe -> {
            var bytes = new StringBuilder();
            for (byte each : unsafe.group().getBytes(StandardCharsets.UTF_8)) bytes.append("~%02X".formatted(each));
            return bytes.toString();
        });
    }
}
