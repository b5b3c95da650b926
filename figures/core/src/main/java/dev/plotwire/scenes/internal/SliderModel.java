package dev.plotwire.scenes.internal;

import dev.plotwire.hatches.internal.Hatch;
import dev.plotwire.layout.internal.Needs;
import dev.plotwire.layout.internal.Sides;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.text.internal.Face;
import dev.plotwire.widgets.Slider;
import org.jspecify.annotations.Nullable;

/** A {@link Slider}, with the way back to it. */
record SliderModel(
        Hatch.SliderWorkings workings, String label, int step, String readout, double readoutWidth, double height)
        implements BlockModel {

    static SliderModel of(Slider<?> slider, double fontSize) {
        Hatch.SliderWorkings workings = Hatch.SLIDER.open(slider);
        // Measured in zeros, as wide as any digit.
        double widest = workings.sampleReadouts().stream()
                .mapToDouble(readout -> Face.REGULAR.advance(readout.replaceAll("\\d", "0")))
                .max()
                .orElse(0);
        return new SliderModel(
                workings,
                slider.label.get().toString(),
                workings.step(),
                workings.readout(),
                Math.ceil(widest * fontSize * 1.05),
                Math.max(24, 1.7 * fontSize));
    }

    @Override
    public Needs needs(Viewpoint viewpoint, @Nullable Rect earlier) {
        return new Needs(Double.NaN, height, Sides.NONE, Needs.Claim.GREEDY);
    }

    @Override
    public BlockNode at(Rect box, Viewpoint viewpoint) {
        return new BlockNode.SliderNode(box, label, step, workings.lastStep(), readout, readoutWidth);
    }
}
