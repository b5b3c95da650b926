/** What all file readers share. */
@NullMarked
package dev.plotwire.files;

import org.jspecify.annotations.NullMarked;
