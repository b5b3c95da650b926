/** Asks plots that are too large to send whole for the part that a viewer sees, and caches the answers. */
@NullMarked
package dev.plotwire.internal.queries;

import org.jspecify.annotations.NullMarked;
