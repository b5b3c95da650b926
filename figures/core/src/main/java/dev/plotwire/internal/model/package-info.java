/** The tree of elements behind figures, blocks and plots, and what their values stand for. */
@NullMarked
package dev.plotwire.internal.model;

import org.jspecify.annotations.NullMarked;
