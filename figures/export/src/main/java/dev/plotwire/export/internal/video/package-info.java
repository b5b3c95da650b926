/** Records a figure frame by frame, and encodes MP4 and GIF. */
@NullMarked
package dev.plotwire.export.internal.video;

import org.jspecify.annotations.NullMarked;
