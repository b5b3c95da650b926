package dev.plotwire.plots;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.ValueAttr;

/** A plot whose 3D surfaces are lit, on both sides, by ambient light and by a light that follows the camera. */
public abstract class ShadedPlot<S> extends ColorMappedPlot<S> {
    /** Whether light acts on the colors. Only 3D data in an {@code Axis3} are lit. Default: {@link Shading#FAST}. */
    public final ValueAttr<S, Shading> shading = value("shading", Shading.FAST);

    /** How strongly the surface scatters the light. Default: 1. */
    public final NumberAttr<S> diffuse = size("diffuse", 1);

    /** How bright the highlights are. Default: 0.2. */
    public final NumberAttr<S> specular = size("specular", 0.2);

    /** How tight the highlights are, as the Blinn-Phong exponent. Default: 32. */
    public final NumberAttr<S> shininess = size("shininess", 32);

    ShadedPlot() {}
}
