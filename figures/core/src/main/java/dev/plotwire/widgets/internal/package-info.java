/** Access to the private parts of widgets. */
@NullMarked
package dev.plotwire.widgets.internal;

import org.jspecify.annotations.NullMarked;
