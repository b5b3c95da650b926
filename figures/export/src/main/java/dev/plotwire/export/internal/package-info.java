/** The settings as the writers read them. */
@NullMarked
package dev.plotwire.export.internal;

import org.jspecify.annotations.NullMarked;
