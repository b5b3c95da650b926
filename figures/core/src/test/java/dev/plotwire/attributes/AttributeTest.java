package dev.plotwire.attributes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plotwire.blocks.Axis;
import dev.plotwire.colors.Color;
import dev.plotwire.figures.Figure;
import dev.plotwire.plots.Lines;
import dev.plotwire.plots.Scatter;
import dev.plotwire.signals.State;
import java.util.List;
import org.junit.jupiter.api.Test;

class AttributeTest {
    private final Figure figure = new Figure();
    private final Axis axis = figure.at(0, 0).add(new Axis());

    private Lines addLines() {
        return axis.add(new Lines(new double[] {0, 1}, new double[] {0, 1}));
    }

    @Test
    void precedenceIsExplicitThenTypeThenTokenThenDefault() {
        Lines lines = addLines();
        assertThat(lines.lineWidth.get().get(0)).isEqualTo(1.5);
        figure.theme.set(Theme.light().with(Theme.LINE_WIDTH, 2.0));
        assertThat(lines.lineWidth.get().get(0)).isEqualTo(2);
        figure.theme.set(figure.theme.get().withNumber(Lines.class, plot -> plot.lineWidth, 3.0));
        assertThat(lines.lineWidth.get().get(0)).isEqualTo(3);
        assertThat(lines.lineWidth.set(4).lineWidth.get().get(0)).isEqualTo(4);
        assertThat(lines.lineWidth.reset().lineWidth.get().get(0)).isEqualTo(3);
    }

    @Test
    void aBindingFollowsItsSignalUntilASet() {
        State<Integer> width = State.of(2);
        Lines lines = addLines().lineWidth.bind(width);
        width.set(5);
        assertThat(lines.lineWidth.get().get(0)).isEqualTo(5);

        lines.lineWidth.set(1);
        width.set(7);
        assertThat(lines.lineWidth.get().get(0)).isEqualTo(1);
    }

    @Test
    void aWrongValueIsNamedAndChangesNothing() {
        Lines lines = addLines().lineWidth.set(2).color.set("red");

        assertThatThrownBy(() -> lines.lineWidth.set(-1))
                .hasMessage("Lines.lineWidth: -1.0 is out of range. Pass a finite number of 0 or more.");
        assertThatThrownBy(() -> lines.lineWidth.bind(State.of(Double.NaN)))
                .hasMessageContaining("Lines.lineWidth: NaN");
        assertThatThrownBy(() -> lines.color.set("tomatoe"))
                .hasMessage("Lines.color: There is no color named \"tomatoe\". Did you mean \"tomato\"?");
        assertThatThrownBy(() -> lines.colormap.set("virdis")).hasMessageContaining("Did you mean \"viridis\"?");
        assertThatThrownBy(() -> axis.xLimits.set(3, 3))
                .hasMessageStartingWith("Axis.xLimits: Both ends of the range are 3.0");
        assertThat(lines.lineWidth.get().get(0)).isEqualTo(2);
        assertThat(lines.color.get()).isEqualTo(Color.of("red"));
    }

    @Test
    void aCycleOfBindingsIsRefused() {
        Lines first = addLines();
        Lines second = addLines().lineWidth.bind(first.lineWidth.map(width -> width.get(0) + 1));

        assertThatThrownBy(() -> first.lineWidth.bindEach(second.lineWidth)).hasMessageContaining("depends on itself");
        assertThat(second.lineWidth.get().get(0)).isEqualTo(2.5);
    }

    @Test
    void thePaletteSkipsColoredPlotsAndRemovalRecolorsNothing() {
        Lines first = addLines();
        addLines().color.set("black");
        Lines second = addLines();
        Scatter otherType = axis.add(new Scatter(new double[0], new double[0]));
        assertThat(List.of(first.color.get(), otherType.color.get())).containsOnly(Color.of("#0072b2"));

        axis.remove(first);
        assertThat(second.color.get()).isEqualTo(Color.of("#e69f00"));
    }

    @Test
    void aPlotIsInOneAxisAtATime() {
        Lines lines = addLines();
        var other = new Axis();
        assertThatThrownBy(() -> other.add(lines)).hasMessageContaining("is in Axis already");
        assertThatThrownBy(() -> other.remove(lines)).hasMessage("That Lines is not in this Axis.");

        axis.clear();
        other.add(lines);
        assertThat(other.plots()).containsExactly(lines);
        assertThat(axis.plots()).isEmpty();
    }
}
