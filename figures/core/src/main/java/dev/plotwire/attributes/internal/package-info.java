/** What only the library needs of attributes. */
@NullMarked
package dev.plotwire.attributes.internal;

import org.jspecify.annotations.NullMarked;
