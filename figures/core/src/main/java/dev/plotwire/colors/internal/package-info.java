/** Colors that are worked out. */
@NullMarked
package dev.plotwire.colors.internal;

import org.jspecify.annotations.NullMarked;
