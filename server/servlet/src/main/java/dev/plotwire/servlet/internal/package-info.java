/** Hands a container's requests, sockets and sessions to a site. */
@NullMarked
package dev.plotwire.servlet.internal;

import org.jspecify.annotations.NullMarked;
