/** Ways into public classes for the library's own packages. Not public API. */
@NullMarked
package dev.plotwire.hatches.internal;

import org.jspecify.annotations.NullMarked;
