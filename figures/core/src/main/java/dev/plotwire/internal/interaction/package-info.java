/** Turns viewers' messages into events and tooltips. */
@NullMarked
package dev.plotwire.internal.interaction;

import org.jspecify.annotations.NullMarked;
