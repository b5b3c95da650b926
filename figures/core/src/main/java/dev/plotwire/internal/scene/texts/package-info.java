/** Where the texts of plots lie on the screen: moves labels apart, and tells of those that cannot be read. */
@NullMarked
package dev.plotwire.internal.scene.texts;

import org.jspecify.annotations.NullMarked;
