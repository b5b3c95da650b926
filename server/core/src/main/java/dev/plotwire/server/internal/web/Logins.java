package dev.plotwire.server.internal.web;

import dev.plotwire.access.Access;
import dev.plotwire.access.Authorizer;
import dev.plotwire.internal.support.Log;
import dev.plotwire.server.internal.hosting.Role;
import java.util.Objects;

/** Asks the application. Links carry no secret, and a view-only one merely gives up the right to control. */
record Logins(Authorizer authorizer) implements AccessControl {
    private static final String VIEW_ONLY = "view-only";

    @Override
    public Access decide(FigureRequest request) {
        Access access;
        try {
            access = Objects.requireNonNull(authorizer.decide(request), "The function returned null.");
        } catch (Throwable failure) {
            Log.error("The function that authorizes viewers failed on " + request + ", so access is denied", failure);
            return Access.DENIED;
        }
        if (!access.canControl() || request.parameter(VIEW_ONLY).isEmpty()) return access;
        return access.user().map(Access::viewOnly).orElse(Access.ANONYMOUS_VIEW_ONLY);
    }

    @Override
    public boolean isRevoked(String name, Query link) {
        return false;
    }

    @Override
    public String queryOf(String name, Role role) {
        return role == Role.VIEW_ONLY ? VIEW_ONLY : "";
    }

    @Override
    public String parameter() {
        return VIEW_ONLY;
    }

    @Override
    public void revoke(String name, Role role) {
        throw new IllegalStateException("This link has no token to revoke, since a login decides who may use it. "
                + "Deny the user there, and call FigureHost.reauthorize; or call Viewer.disconnect.");
    }

    @Override
    public Refusal denial() {
        return new Refusal(403, "You are not signed in, or may not see this figure.");
    }
}
