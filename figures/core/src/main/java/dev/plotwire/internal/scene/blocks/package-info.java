/** The models of labels, boxes, legends, colorbars, widgets and rulers. */
@NullMarked
package dev.plotwire.internal.scene.blocks;

import org.jspecify.annotations.NullMarked;
