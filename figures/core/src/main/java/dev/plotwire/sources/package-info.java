/** Data that are asked about each view, and answer with only what its pixels can show. */
@NullMarked
package dev.plotwire.sources;

import org.jspecify.annotations.NullMarked;
