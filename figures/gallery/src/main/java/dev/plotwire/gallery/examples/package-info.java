/** One example figure per file, each written against the public API alone. */
@NullMarked
package dev.plotwire.gallery.examples;

import org.jspecify.annotations.NullMarked;
