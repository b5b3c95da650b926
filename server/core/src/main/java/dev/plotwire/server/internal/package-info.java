/** Plotwire's own web server, which carries figures over WebSockets and guards them with tokens. */
@NullMarked
package dev.plotwire.server.internal;

import org.jspecify.annotations.NullMarked;
