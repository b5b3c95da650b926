/** The shapes of tables that are stored row by row, and of writes into them. */
@NullMarked
package dev.plotwire.tables.internal;

import org.jspecify.annotations.NullMarked;
