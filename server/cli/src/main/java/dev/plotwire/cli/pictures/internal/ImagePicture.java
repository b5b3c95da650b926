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
        Pixels shown = step == 1
                ? pixels
                : Pixels.generate(
                        (pixels.rows() + step - 1) / step,
                        (pixels.columns() + step - 1) / step,
                        (row, column) -> pixels.get(row * step, column * step));
        Axis axis = new Axis().aspect.set(Aspect.DATA);
        axis.add(new Image(shown)).xRange.set(0, pixels.columns()).yRange.set(0, pixels.rows());
        return axis;
    }
}
