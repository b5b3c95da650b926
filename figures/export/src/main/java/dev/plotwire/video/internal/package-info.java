/** From frames to MP4 and GIF. */
@NullMarked
package dev.plotwire.video.internal;

import org.jspecify.annotations.NullMarked;
