package dev.plotwire.server.internal.hosting;

/** What a link lets its holder do. */
public enum Role {
    CONTROL,
    VIEW_ONLY
}
