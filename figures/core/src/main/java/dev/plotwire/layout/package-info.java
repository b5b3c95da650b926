/** The nested grid in which blocks are placed. Rows count from the top down and columns from the left, both from 0. */
@NullMarked
package dev.plotwire.layout;

import org.jspecify.annotations.NullMarked;
