/** What the modules that serve figures from an application's own server build on. */
@NullMarked
package dev.plotwire.internal;

import org.jspecify.annotations.NullMarked;
