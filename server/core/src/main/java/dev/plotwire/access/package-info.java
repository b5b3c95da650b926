/** Lets an application's own login decide who may see a figure. */
@NullMarked
package dev.plotwire.access;

import org.jspecify.annotations.NullMarked;
