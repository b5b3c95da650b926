/** What one viewer sees, as immutable records. Lengths are logical pixels, y points up, and angles are radians. */
@NullMarked
package dev.plotwire.protocol.scene;

import org.jspecify.annotations.NullMarked;
