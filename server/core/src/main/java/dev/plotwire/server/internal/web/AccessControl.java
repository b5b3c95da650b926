package dev.plotwire.server.internal.web;

import dev.plotwire.access.Access;
import dev.plotwire.server.internal.hosting.Role;

/** Decides who may see what: by the tokens in links, or by the application's login. */
sealed interface AccessControl permits Tokens, Logins {
    /** Decides for a figure, or with the empty name for the index and the fixed pages. */
    Access decide(FigureRequest request);

    /** Returns whether a link that was let in has been revoked since. It is quick. */
    boolean isRevoked(String name, Query link);

    /** Returns the query of a figure's link. */
    String queryOf(String name, Role role);

    /** Returns the name of the parameter in that query. */
    String parameter();

    void revoke(String name, Role role);

    Refusal denial();
}
