/**
 * Keeps viewers up with a figure, over any {@link dev.plotwire.server.internal.hosting.ViewerChannel}. It knows no web
 * server.
 */
@NullMarked
package dev.plotwire.server.internal.hosting;

import org.jspecify.annotations.NullMarked;
