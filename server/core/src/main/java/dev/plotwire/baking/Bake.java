package dev.plotwire.baking;

import dev.plotwire.export.FileFormat;
import dev.plotwire.export.SaveOptions;
import dev.plotwire.export.internal.ExportSettings;
import dev.plotwire.export.internal.saving.ExportSnapshot;
import dev.plotwire.export.internal.saving.PendingFile;
import dev.plotwire.figures.Figure;
import dev.plotwire.protocol.saved.BakedPictures.AutoLoop;
import dev.plotwire.protocol.wire.Frame;
import dev.plotwire.signals.State;
import dev.plotwire.widgets.Menu;
import dev.plotwire.widgets.Slider;
import dev.plotwire.widgets.Switch;
import dev.plotwire.widgets.Widget;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Runs a figure through every combination of some parameters, and writes a page whose controls work with no server. It
 * writes the parameters on the calling thread, and puts them back afterwards, even after an exception.
 */
public final class Bake {
    private final Figure figure;
    private final List<Parameter<?>> parameters = new ArrayList<>();
    private SaveOptions options = SaveOptions.defaults();
    private int maxStates = 10_000;
    private boolean steadyLimits = true;

    /** What a bake is likely to take. */
    public record Estimate(int states, Duration time, long bytes) {}

    private Bake(Figure figure) {
        this.figure = figure;
    }

    /** Starts a bake without parameters. */
    public static Bake of(Figure figure) {
        return new Bake(figure);
    }

    /** Varies a slider over all its values. */
    public <T> Bake vary(Slider<T> slider) {
        return vary(slider, slider.values());
    }

    /** Varies a slider over some of its values. */
    public <T> Bake vary(Slider<T> slider, List<? extends T> values) {
        return vary(slider, slider.value, values);
    }

    /** Varies a menu over its options, which may depend on other parameters. */
    public <T> Bake vary(Menu<T> menu) {
        return add(Parameter.of(nameOf(menu), menu));
    }

    /** Varies a toggle or a checkbox. */
    public Bake vary(Switch<?> control) {
        return vary(control, control.value, List.of(false, true));
    }

    /** Varies a state. Numbers get a slider, booleans a checkbox, and the rest a menu. */
    public <T> Bake vary(String name, State<T> state, List<? extends T> values) {
        return vary(name, state, (T whole) -> whole, (whole, value) -> value, values);
    }

    /** Varies a part of a state's value, through a function that reads it and one that returns a copy with another. */
    public <R, T> Bake vary(
            String name,
            State<R> state,
            Function<? super R, ? extends T> getter,
            BiFunction<? super R, ? super T, ? extends R> wither,
            List<? extends T> values) {
        return add(Parameter.<R, T>of(name, state, getter, wither, values, null));
    }

    /** Sets the size and the other options of saving. */
    public Bake options(SaveOptions saving) {
        options = saving;
        return this;
    }

    /** Sets the number of states beyond which a bake is refused. Default: 10,000. */
    public Bake maxStates(int count) {
        maxStates = count;
        return this;
    }

    /**
     * Sets whether automatic limits and color ranges cover all states, so that axes and colors hold still. Default:
     * true.
     */
    public Bake steadyLimits(boolean isWanted) {
        steadyLimits = isWanted;
        return this;
    }

    /** Writes one HTML file, in which each state can be zoomed, turned and hovered. Equal data are stored once. */
    public void saveScenes(Path file) throws IOException {
        if (FileFormat.of(file) != FileFormat.HTML)
            throw new IllegalArgumentException(file + ": scenes are baked into a page. Use .html.");
        try (Sweep sweep = sweep()) {
            PendingFile.write(file, out -> {
                if (steadyLimits) sweep.steadyLimits();
                new SceneBake(sweep).page().write(out);
            });
        }
    }

    /**
     * Writes a folder with an {@code index.html} that needs no WebGL, and a PNG per block and state. Equal pictures are
     * stored once.
     */
    public void savePictures(Path folder, BakedPage page) throws IOException {
        AutoLoop loop = page.settings.autoLoop();
        if (loop != null
                && parameters.stream()
                        .noneMatch(each -> each.isNumeric() && each.name().equals(loop.control())))
            throw new IllegalArgumentException("BakedPage.autoLoop names \"" + loop.control()
                    + "\", which is no parameter of numbers. Pass the name of one.");
        try (Sweep sweep = sweep()) {
            PictureBake.prepare(folder);
            if (steadyLimits) sweep.steadyLimits();
            new PictureBake(sweep, page.blocks).write(folder, page);
        }
    }

    /**
     * Bakes the first and the last state as scenes, and scales that up. The bytes are those of the data before
     * compression.
     */
    public Estimate estimateScenes() throws IOException {
        try (Sweep sweep = sweep()) {
            var bake = new SceneBake(sweep);
            // Tooltips that are the same in all states are stored once too.
            bake.add(sweep.choices.start());
            long shared = bake.bytes();
            return estimate(sweep, shared, state -> {
                long before = bake.bytes();
                return Frame.json(bake.add(state)).length() + bake.bytes() - before;
            });
        }
    }

    /**
     * Bakes the first and the last state as pictures, and scales that up. Equal pictures make the real bake smaller.
     */
    public Estimate estimatePictures(BakedPage page) throws IOException {
        try (Sweep sweep = sweep()) {
            return estimate(sweep, 0, state -> {
                var bytes = new ByteArrayOutputStream();
                for (ExportSnapshot snapshot : new PictureBake(sweep, page.blocks).snapshots())
                    snapshot.writePng(bytes);
                return bytes.size();
            });
        }
    }

    private interface Trial {
        long bytesIn(int state) throws IOException;
    }

    private static Estimate estimate(Sweep sweep, long shared, Trial trial) throws IOException {
        long bytes = 0;
        long quickest = Long.MAX_VALUE;
        for (int state : List.of(0, sweep.states - 1)) {
            long start = System.nanoTime();
            sweep.enter(state);
            bytes = Math.max(bytes, trial.bytesIn(state));
            quickest = Math.min(quickest, System.nanoTime() - start);
        }
        return new Estimate(
                sweep.states, Duration.ofNanos(quickest).multipliedBy(sweep.states), shared + bytes * sweep.states);
    }

    private <T> Bake vary(Widget<?> widget, State<T> state, List<? extends T> values) {
        if (values.size() > maxStates) throw StateSpace.tooMany(String.valueOf(values.size()), maxStates);
        return add(Parameter.<T, T>of(nameOf(widget), state, whole -> whole, (whole, value) -> value, values, widget));
    }

    private String nameOf(Widget<?> widget) {
        String label = widget.label.get().toString();
        return label.isEmpty()
                        || parameters.stream().anyMatch(each -> each.name().equals(label))
                ? (label.isEmpty() ? widget : label) + " " + (parameters.size() + 1)
                : label;
    }

    private Bake add(Parameter<?> parameter) {
        if (parameters.stream().anyMatch(each -> each.name().equals(parameter.name())))
            throw new IllegalArgumentException(
                    "There is a parameter \"" + parameter.name() + "\" already. Choose another name.");
        parameters.add(parameter);
        return this;
    }

    private Sweep sweep() throws IOException {
        ExportSettings settings = ExportSettings.OF_OPTIONS.of(options);
        ExportSnapshot.checkSize(figure, settings, settings.pixelScale);
        return new Sweep(figure, List.copyOf(parameters), maxStates, settings);
    }
}
