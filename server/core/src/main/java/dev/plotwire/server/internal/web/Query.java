package dev.plotwire.server.internal.web;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The parameters of an address or of a form, in their order. */
record Query(List<Map.Entry<String, String>> pairs) {
    static Query parse(String encoded) {
        return new Query(Stream.of(encoded.split("&"))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .map(parts -> Map.entry(decoded(parts[0]), parts.length > 1 ? decoded(parts[1]) : ""))
                .toList());
    }

    Optional<String> first(String name) {
        return all(name).stream().findFirst();
    }

    List<String> all(String name) {
        return pairs.stream()
                .filter(pair -> pair.getKey().equals(name))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** The client puts its own parameters before those of the link, which may have the same names. */
    Query withoutFirst(String name) {
        List<Map.Entry<String, String>> rest = new ArrayList<>(pairs);
        first(name).ifPresent(value -> rest.remove(Map.entry(name, value)));
        return new Query(rest);
    }

    Map<String, String> firstValues() {
        Map<String, String> values = new HashMap<>();
        pairs.forEach(pair -> values.putIfAbsent(pair.getKey(), pair.getValue()));
        return Map.copyOf(values);
    }

    /** As in a browser, a percent sign that starts no escape stands for itself. */
    private static String decoded(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }
}
