package dev.plotwire.widgets;

import dev.plotwire.attributes.TextAttr;
import dev.plotwire.attributes.ValueAttr;
import dev.plotwire.layout.Block;
import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.State;
import dev.plotwire.text.internal.Face;
import dev.plotwire.widgets.internal.WidgetInternals;
import java.util.List;
import java.util.stream.Stream;

/**
 * A real HTML control in the grid. Its {@code value} is a {@code State} that viewers and the program both write, and
 * that is the same for all viewers.
 *
 * @param <S> the widget's own type, which its attributes' setters return
 */
public abstract class Widget<S> extends Block<S> {
    static {
        WidgetInternals.ACCESS.install(widget -> widget.internals);
    }

    /** The text beside or on the control, which also names it for screen readers. Default: empty. */
    public final TextAttr<S> label = text("label", "");

    /** Whether viewers can use it. The program can always set its value. Default: true. */
    public final ValueAttr<S, Boolean> enabled = value("enabled", true);

    /** The widgets of its slider grid, itself among them. */
    final State<Signal<List<Widget<?>>>> peers = State.of(List::of);

    private final WidgetInternals internals = new WidgetInternals() {
        @Override
        public Appearance appearance(double fontSize) {
            return Widget.this.appearance(fontSize);
        }

        @Override
        public double labelWidth(double fontSize) {
            return widest(
                    peers.get().get().stream().map(peer -> peer.label.get().toString()), fontSize);
        }

        @Override
        public boolean accept(WidgetValue value) {
            return enabled.get() && take(value);
        }
    };

    Widget() {}

    abstract WidgetInternals.Appearance appearance(double fontSize);

    /** Returns false for a value that it cannot have. */
    abstract boolean take(WidgetValue input);

    /** Returns some texts, among them one as long as any readout. */
    Stream<String> sampleReadouts() {
        return Stream.empty();
    }

    final WidgetInternals.Appearance slider(List<Integer> steps, int lastStep, List<String> readouts, double fontSize) {
        // Measured in zeros, as wide as any digit.
        Stream<String> samples = Stream.concat(Stream.of(this), peers.get().get().stream())
                .flatMap(Widget::sampleReadouts)
                .map(text -> text.replaceAll("\\d", "0"));
        return new WidgetInternals.Appearance(
                new Control.SliderControl(steps, lastStep, readouts, widest(samples, 1.05 * fontSize)),
                Double.NaN,
                false);
    }

    static double widest(Stream<String> texts, double fontSize) {
        return Math.ceil(
                fontSize * texts.mapToDouble(Face.REGULAR::advance).max().orElse(0));
    }
}
