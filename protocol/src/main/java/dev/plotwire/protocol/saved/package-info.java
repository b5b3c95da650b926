/** What saved pages hold. Each page has the client that reads it inside. */
@NullMarked
package dev.plotwire.protocol.saved;

import org.jspecify.annotations.NullMarked;
