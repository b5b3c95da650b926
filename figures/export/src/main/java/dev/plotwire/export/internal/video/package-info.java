/** From frames to MP4 and GIF. */
@NullMarked
package dev.plotwire.export.internal.video;

import org.jspecify.annotations.NullMarked;
