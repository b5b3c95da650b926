/** Typed attributes, the elements that own them, and the themes that give their defaults. */
@NullMarked
package dev.plotwire.attributes;

import org.jspecify.annotations.NullMarked;
