package dev.plotwire.spring.internal;

/** A bean that says that the site is served, and which property holds the application's own path. */
record Mount(String rootProperty) {}
