package dev.plotwire.cli.pictures.internal;

import dev.plotwire.blocks.Aspect;
import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Pixels;
import dev.plotwire.plots.Image;
import java.util.function.Consumer;

/** Shows an image file in its true proportions, on axes that count its pixels. */
final class ImagePicture {
    /** What a viewer without a GPU can hold. */
    private static final double MOST_PIXELS = 32e6;

    private ImagePicture() {}

    static Axis of(Pixels pixels, Consumer<String> notes) {
        int step = (int) Math.ceil(Math.sqrt((double) pixels.rows() * pixels.columns() / MOST_PIXELS));
        if (step > 1) notes.accept("the image has over 32 million pixels, and is shown at 1/" + step + " of its size");
        int rows = (pixels.rows() + step - 1) / step;
        int columns = (pixels.columns() + step - 1) / step;
        Pixels shown = step == 1 ? pixels : Pixels.generate(rows, columns, (y, x) -> pixels.get(y * step, x * step));
        Axis axis = new Axis().aspect.set(Aspect.DATA);
        axis.add(new Image(shown)).xRange.set(0, pixels.columns()).yRange.set(0, pixels.rows());
        return axis;
    }
}
