/** The web server, its viewers, and the lifetime of a program that shows figures. Not public API. */
@NullMarked
package dev.plotwire.server.internal;

import org.jspecify.annotations.NullMarked;
