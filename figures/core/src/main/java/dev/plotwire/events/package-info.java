/** What viewers do, as the program hears of it. */
@NullMarked
package dev.plotwire.events;

import org.jspecify.annotations.NullMarked;
