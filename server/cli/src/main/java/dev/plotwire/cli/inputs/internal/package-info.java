/** Reads the files that a command is given, and describes them. */
@NullMarked
package dev.plotwire.cli.inputs.internal;

import org.jspecify.annotations.NullMarked;
