package dev.plotwire.server.internal.web;

import dev.plotwire.access.AccessRequest;
import java.security.Principal;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A request that is about one figure, or about the index.
 *
 * @param link the parameters of the viewer's link, without those that the client adds
 */
record FigureRequest(String figureName, Query link, WebRequest request) implements AccessRequest {
    FigureRequest about(String otherName) {
        return new FigureRequest(otherName, link, request);
    }

    @Override
    public Optional<String> header(String name) {
        return request.header(name);
    }

    @Override
    public Optional<String> cookie(String name) {
        return request.headers().apply("Cookie").stream()
                .flatMap(line -> Stream.of(line.split(";")))
                .map(String::strip)
                .filter(pair -> pair.startsWith(name + "="))
                .map(pair -> pair.substring(name.length() + 1))
                .findFirst();
    }

    @Override
    public Optional<String> parameter(String name) {
        return link.first(name);
    }

    @Override
    public Optional<Principal> principal() {
        return Optional.ofNullable(request.principal());
    }

    /** Leaves out the secrets, since a program may log this. */
    @Override
    public String toString() {
        return "AccessRequest[" + figureName.replaceAll("\\p{Cc}", "?") + "]";
    }
}
