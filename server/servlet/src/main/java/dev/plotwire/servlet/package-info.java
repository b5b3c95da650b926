/** Serves figures from a Jakarta servlet container. */
@NullMarked
package dev.plotwire.servlet;

import org.jspecify.annotations.NullMarked;
