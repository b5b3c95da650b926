/** What a client tells the server. */
@NullMarked
package dev.plotwire.protocol.events;

import org.jspecify.annotations.NullMarked;
