/** Plotwire's own web server: Jetty and Javalin around a site, its settings, and the program's lifetime. */
@NullMarked
package dev.plotwire.server.internal;

import org.jspecify.annotations.NullMarked;
