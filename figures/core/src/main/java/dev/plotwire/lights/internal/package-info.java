/** Access to the private parts of lights. */
@NullMarked
package dev.plotwire.lights.internal;

import org.jspecify.annotations.NullMarked;
