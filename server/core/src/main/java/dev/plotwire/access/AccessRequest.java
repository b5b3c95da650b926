package dev.plotwire.access;

import java.security.Principal;
import java.util.Optional;

/** A request for a figure's page, socket or download, or for the index. It is valid only while it is being decided. */
public interface AccessRequest {
    /** Returns the name of the figure, which need not be published. For the index it is empty. */
    String figureName();

    /** Returns a header, whose name may be in any case. One that comes several times is joined with commas. */
    Optional<String> header(String name);

    /** Returns a cookie's value as the browser sent it. */
    Optional<String> cookie(String name);

    /** Returns the first value of a query parameter. */
    Optional<String> parameter(String name);

    /** Returns whom the application's container has signed in. On a {@code PlotServer} that is nobody. */
    Optional<Principal> principal();
}
