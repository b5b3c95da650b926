package dev.plotwire.access;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What someone may do with a figure, and under which name. */
public final class Access {
    /** No page, no socket and no download. */
    public static final Access DENIED = new Access(false, false, null);

    /** Full use of the figure, for someone who is not signed in. */
    public static final Access ANONYMOUS_CONTROL = new Access(true, true, null);

    /** Zooming and tooltips, for someone who is not signed in. */
    public static final Access ANONYMOUS_VIEW_ONLY = new Access(true, false, null);

    private final boolean canView;
    private final boolean canControl;
    private final @Nullable String user;

    private Access(boolean canView, boolean canControl, @Nullable String user) {
        this.canView = canView;
        this.canControl = canControl;
        this.user = user;
    }

    /**
     * Lets a user see the figure, use its widgets and set off its listeners.
     *
     * @throws IllegalArgumentException if the name is blank, as a proxy's header may be for a stranger
     */
    public static Access control(String user) {
        return new Access(true, true, checked(user));
    }

    /**
     * Lets a user zoom, turn, read tooltips and download, but use no widget and set off no input listener.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public static Access viewOnly(String user) {
        return new Access(true, false, checked(user));
    }

    /** Returns whether the figure is shown at all. */
    public boolean canView() {
        return canView;
    }

    /** Returns whether widgets and listeners answer. */
    public boolean canControl() {
        return canControl;
    }

    /** Returns the name that listeners get from {@code Viewer.user}. */
    public Optional<String> user() {
        return Optional.ofNullable(user);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Access that
                && canView == that.canView
                && canControl == that.canControl
                && Objects.equals(user, that.user);
    }

    @Override
    public int hashCode() {
        return Objects.hash(canView, canControl, user);
    }

    @Override
    public String toString() {
        if (!canView) return "Access[denied]";
        return "Access[" + (canControl ? "control" : "view only") + ", " + user().orElse("anonymous") + "]";
    }

    private static String checked(String user) {
        if (user.isBlank())
            throw new IllegalArgumentException(
                    "A user needs a name. For someone without one, return Access.DENIED or one of the ANONYMOUS constants.");
        return user;
    }
}
