/** The list of the kinds of axis. It is apart from what they share, so that the packages form no cycle. */
@NullMarked
package dev.plotwire.export.internal.axes.kinds;

import org.jspecify.annotations.NullMarked;
