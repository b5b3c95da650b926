package dev.plotwire.servlet.internal;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Says whether the HTTP session in which a viewer was let in still holds. It puts nothing into the session, and does
 * not keep it alive.
 */
record SessionCheck(HttpSession session, @Nullable Object login, long openedMillis) implements BooleanSupplier {
    /** Spring Security changes this when someone signs out or in, also where the session goes on. */
    private static final String SECURITY_CONTEXT = "SPRING_SECURITY_CONTEXT";

    /** By then the container too takes the session for expired, so that the tab's next request cannot renew it. */
    private static final long MARGIN_MILLIS = 1000;

    static BooleanSupplier of(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        if (session == null) return () -> true;
        return new SessionCheck(session, session.getAttribute(SECURITY_CONTEXT), System.currentTimeMillis());
    }

    @Override
    public boolean getAsBoolean() {
        try {
            if (!Objects.equals(login, session.getAttribute(SECURITY_CONTEXT))) return false;
            // Containers look for expired sessions only every few minutes.
            long idleMillis = System.currentTimeMillis() - Math.max(openedMillis, session.getLastAccessedTime());
            int mostSeconds = session.getMaxInactiveInterval();
            return mostSeconds <= 0 || idleMillis < 1000L * mostSeconds + MARGIN_MILLIS;
        } catch (IllegalStateException ended) {
            // Jetty also says this of a session that lives on in its store.
            return String.valueOf(ended.getMessage()).contains("not resident");
        }
    }
}
