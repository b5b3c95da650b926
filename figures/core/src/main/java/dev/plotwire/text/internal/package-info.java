/** The bundled font, and the room that text takes in it. Not public API. */
@NullMarked
package dev.plotwire.text.internal;

import org.jspecify.annotations.NullMarked;
