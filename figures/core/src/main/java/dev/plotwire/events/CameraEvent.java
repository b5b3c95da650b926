package dev.plotwire.events;

import dev.plotwire.geometry.Point;
import dev.plotwire.viewers.Viewer;

/** Where one viewer's 3D camera has come to rest. */
public interface CameraEvent {
    /** Returns whose camera it is. */
    Viewer viewer();

    /** Returns the direction of the camera around the z axis, in radians from +x. */
    double azimuth();

    /** Returns the camera's angle above the x-y plane, in radians. */
    double elevation();

    /** Returns where the camera is, in data units. */
    Point eyePosition();

    /** Returns what it looks at, in data units. */
    Point lookAt();
}
