/** One example figure per file, each written against the public API alone. */
@NullMarked
package dev.plotwire.gallery.examples.internal;

import org.jspecify.annotations.NullMarked;
