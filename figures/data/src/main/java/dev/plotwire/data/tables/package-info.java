/** Reads delimited text into typed columns. */
@NullMarked
package dev.plotwire.data.tables;

import org.jspecify.annotations.NullMarked;
