/** Where the library's warnings and errors go. Not public API. */
@NullMarked
package dev.plotwire.logging.internal;

import org.jspecify.annotations.NullMarked;
