package dev.plotwire.events;

import dev.plotwire.geometry.Range;
import dev.plotwire.viewers.Viewer;
import java.util.List;

/** A change of what one viewer sees of an axis. */
public interface LimitsEvent {
    /** Returns whose view it is. */
    Viewer viewer();

    /** Returns the x, y and, in 3D, z range, or those of theta and r, each from low to high. */
    List<Range> limits();
}
