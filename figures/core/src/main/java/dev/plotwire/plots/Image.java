package dev.plotwire.plots;

import dev.plotwire.attributes.ColorAttr;
import dev.plotwire.attributes.RangeAttr;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Colormap;
import dev.plotwire.colors.Colors;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.Sampler;
import dev.plotwire.colors.internal.ColorAccess;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Matrix;
import dev.plotwire.geometry.Range;
import dev.plotwire.signals.Signal;

/**
 * Draws a picture, or numbers from black to white, on a rectangle. Row 0 is at the top. Of over 2048² texels, each
 * viewer is sent their mean per pixel.
 */
public final class Image extends CellPlot<Image> {
    private static final Colormap BLACK_TO_WHITE = Colormap.of(Colors.of(Color.BLACK, Color.WHITE));

    /** A texture of colors or of numbers. Where it is drawn small and interpolated, its texels are averaged. */
    public final ColorAttr<Image> picture = color("picture", () -> Sampler.of(Matrix.of(new double[0][])));

    /** The x of the left and of the right edge. Default: 0 and the width. */
    public final RangeAttr<Image> xRange = range("xRange", () -> Range.AUTOMATIC);

    /** The y of the bottom and of the top edge. Default: 0 and the height. */
    public final RangeAttr<Image> yRange = range("yRange", () -> Range.AUTOMATIC);

    private Image() {
        require(
                () -> {
                    if (!(picture.get() instanceof Sampler sampler)
                            || ColorAccess.TEXTURE.of(sampler).layers() > 1) {
                        throw new IllegalArgumentException(
                                picture + " cannot be " + picture.get() + ". Pass Pixels or a Matrix.");
                    }
                },
                picture);
    }

    /** Draws a picture. */
    public Image(Pixels picture) {
        this();
        this.picture.set(picture);
    }

    /** Draws numbers. The rows are copied. */
    public Image(double[][] numbers) {
        this();
        picture.set(numbers);
    }

    /** Draws numbers. */
    public Image(Matrix numbers) {
        this();
        picture.set(numbers);
    }

    /** Draws a picture that changes. */
    public Image(Signal<Pixels> picture) {
        this();
        this.picture.bind(picture.map(Sampler::of));
    }

    @Override
    Signal<Colormap> usualColormap() {
        return () -> BLACK_TO_WHITE;
    }

    @Override
    Sampler texture() {
        internals.checkRules();
        return (Sampler) picture.get();
    }

    @Override
    Column along(int dimension) {
        int count = dimension == 0 ? texture().columns() : texture().rows();
        Range range = (dimension == 0 ? xRange : yRange).get();
        double from = !Double.isNaN(range.from()) ? range.from() : Double.isNaN(range.to()) ? 0 : range.to() - count;
        double to = Double.isNaN(range.to()) ? from + count : range.to();
        return dimension == 0 ? Column.linspace(from, to, count + 1) : Column.linspace(to, from, count + 1);
    }

    @Override
    public Backdrop backdrop() {
        return Backdrop.PROPORTIONAL;
    }
}
