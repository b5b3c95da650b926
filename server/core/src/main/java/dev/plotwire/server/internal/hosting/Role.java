package dev.plotwire.server.internal.hosting;

/** What a viewer may do. */
public enum Role {
    CONTROL,
    VIEW_ONLY
}
