package dev.plotwire.scales.internal;

import dev.plotwire.internal.support.Accessor;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.scales.Scale;

/** The protocol's form of a scale. */
public final class ScaleAccess {
    public static final Accessor<Scale, ScaleRule> RULE = new Accessor<>();

    private ScaleAccess() {}
}
