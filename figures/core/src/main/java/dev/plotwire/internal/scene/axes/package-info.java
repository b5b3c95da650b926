/** What the models of all kinds of axis share. Each kind has a folder below this one. */
@NullMarked
package dev.plotwire.internal.scene.axes;

import org.jspecify.annotations.NullMarked;
