/**
 * Observable values: {@link dev.plotwire.signals.State} holds one, and {@link dev.plotwire.signals.Signal} derives
 * more.
 */
@NullMarked
package dev.plotwire.signals;

import org.jspecify.annotations.NullMarked;
