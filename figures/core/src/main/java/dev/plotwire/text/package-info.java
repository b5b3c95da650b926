/** Styled text and its alignment. */
@NullMarked
package dev.plotwire.text;

import org.jspecify.annotations.NullMarked;
