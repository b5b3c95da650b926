package dev.plotwire.plots;

import dev.plotwire.attributes.NumberAttr;
import dev.plotwire.attributes.OptionalAttr;
import dev.plotwire.attributes.SolidColorAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Pixels;

/** A plot of surfaces. In a 3D axis, those with 3D data are lit per pixel by its lights. */
public abstract class ShadedPlot<S> extends ColorMappedPlot<S> {
    /** Which lights act on the colors. Default: {@link Shading#MULTI_LIGHT}. */
    public final ValueAttr<S, Shading> shading = value("shading", Shading.MULTI_LIGHT);

    /** How strongly the surface scatters the light. Default: 1. */
    public final NumberAttr<S> diffuse = size("diffuse", 1);

    /** A tint of the scattered light. Default: white. */
    public final SolidColorAttr<S> diffuseColor = solidColor("diffuseColor", () -> Color.WHITE);

    /** How bright the highlights are. Default: 0.2. */
    public final NumberAttr<S> specular = size("specular", 0.2);

    /** A tint of the highlights. Default: white. */
    public final SolidColorAttr<S> specularColor = solidColor("specularColor", () -> Color.WHITE);

    /** How tight the highlights are, as the Blinn-Phong exponent. Default: 32. */
    public final NumberAttr<S> shininess = size("shininess", 32);

    /** How much of a light acts on the side that faces away from it. Default: 0. */
    public final NumberAttr<S> backlight = size("backlight", 0);

    /** Whether the side that is seen is lit, whatever the winding and the normals. Default: true. */
    public final ValueAttr<S, Boolean> twoSided = value("twoSided", true);

    /** A picture of a lit ball. Each spot takes its color from where the ball faces the same way. Default: none. */
    public final OptionalAttr<S, Pixels> matcap = new OptionalAttr<>(this, "matcap");

    /** Whether, in 3D, creases are darkened, as the axis's {@code ssao} describes. Default: false. */
    public final ValueAttr<S, Boolean> ssao = value("ssao", false);

    /**
     * Whether the edges of surfaces are smoothed. That is done by multisampling, at the latest at rest. Default: true.
     */
    public final ValueAttr<S, Boolean> fxaa = value("fxaa", true);

    ShadedPlot() {}
}
