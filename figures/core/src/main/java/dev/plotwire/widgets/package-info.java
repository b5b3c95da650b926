/** Controls that viewers operate. Each has a value that works both ways. */
@NullMarked
package dev.plotwire.widgets;

import org.jspecify.annotations.NullMarked;
