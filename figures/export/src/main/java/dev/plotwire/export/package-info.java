/** The settings for saving figures to files. */
@NullMarked
package dev.plotwire.export;

import org.jspecify.annotations.NullMarked;
