/**
 * The projections, rulers and labels that all kinds of axis share. Each file has a twin in the client's {@code axes}.
 */
@NullMarked
package dev.plotwire.export.internal.axes;

import org.jspecify.annotations.NullMarked;
