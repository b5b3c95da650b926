package dev.plotwire.lights.internal;

import dev.plotwire.internal.support.Accessor;
import dev.plotwire.lights.Light;
import dev.plotwire.protocol.scene.Lighting;

/** The protocol's form of a light. */
public final class LightAccess {
    public static final Accessor<Light, Lighting.Lamp> LAMP = new Accessor<>();

    private LightAccess() {}
}
