package dev.plotwire.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Range;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.bars.BarPlot;
import dev.plotwire.scales.Scale;
import dev.plotwire.viewers.Viewer;
import dev.plotwire.widgets.Button;
import dev.plotwire.widgets.Checkbox;
import dev.plotwire.widgets.IntervalSlider;
import dev.plotwire.widgets.Menu;
import dev.plotwire.widgets.Slider;
import dev.plotwire.widgets.Textbox;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TestViewerTest {
    private final Figure figure = new Figure();
    private final Axis axis =
            figure.at(0, 0).add(new Axis()).xLimits.set(0, 10).yLimits.set(0, 10);
    private final Scatter dots = axis.add(new Scatter(new double[] {1, 5, 8, 20}, new double[] {1, 5, 2, 20}));
    private final List<Object> heard = new ArrayList<>();

    @Test
    void aClickReachesThePlotAndItsAxisBeforeItReturns() {
        dots.onClick(event -> heard.add(event.index() + " " + event.position()));
        axis.onClick(event -> heard.add("axis " + event.index()));
        try (TestViewer viewer = TestViewer.of(figure, 600, 400)) {
            viewer.click(dots, 2).click(axis, new Point(5.02, 5)).click(axis, new Point(3, 9));

            assertThat(heard)
                    .containsExactly("2 " + new Point(8, 2), "axis 2", "1 " + new Point(5, 5), "axis 1", "axis -1");
            assertThatThrownBy(() -> viewer.click(dots, 3)).hasMessageContaining("shows no element 3");
            assertThatThrownBy(() -> viewer.click(axis, new Point(11, 1))).hasMessageContaining("outside the limits");
            assertThatThrownBy(() -> viewer.rectangle(new Axis())).hasMessageContaining("not shown");
        }
    }

    @Test
    void aRecipesElementsAreItsOwn() {
        BarPlot bars = axis.add(new BarPlot(new double[] {2, 4, 6}, new double[] {3, 5, 7}));
        bars.onDoubleClick(event -> heard.add(event.index()));
        bars.onHoverIn(event -> heard.add("in " + event.index()));
        try (TestViewer viewer = TestViewer.of(figure, 600, 400)) {
            viewer.doubleClick(bars, 2).hover(bars, 1);

            assertThat(heard).containsExactly(2, "in 1");
            assertThat(viewer.tooltip(bars, 1))
                    .hasValueSatisfying(text -> assertThat(text).contains("5"));
            assertThat(viewer.tooltip(dots, 1)).isEmpty();
        }
    }

    @Test
    void aDragMovesAnElementThatListensAndPansElsewhere() {
        dots.onDrag(event -> dots.points.write(event.index(), Points.of(event.position())));
        axis.onLimitsChange(event -> heard.add("limits"));
        try (TestViewer viewer = TestViewer.of(figure, 600, 400)) {
            viewer.drag(dots, 0, new Point(2, 3)).drag(axis, new Point(5, 5), new Point(6, 6));
            assertThat(List.of(dots.points.get().get(0), dots.points.get().get(1)))
                    .containsExactly(new Point(2, 3), new Point(6, 6));
            heard.clear();

            viewer.drag(axis, new Point(4, 9), new Point(2, 8));
            assertThat(viewer.limits(axis)).containsExactly(new Range(2, 12), new Range(1, 11));
            assertThat(heard).containsExactly("limits");
            assertThat(viewer.zoom(axis, new Point(4, 4), new Point(3, 6)).limits(axis))
                    .containsExactly(new Range(3, 4), new Range(4, 6));
            assertThat(viewer.resetView().limits(axis)).containsExactly(new Range(0, 10), new Range(0, 10));
        }
    }

    @Test
    void aPanOnALogAxisMovesByFactors() {
        axis.xLimits.set(1, 100).xScale.set(Scale.LOG10);
        try (TestViewer viewer = TestViewer.of(figure, 600, 400)) {
            Range x = viewer.drag(axis, new Point(20, 9), new Point(2, 9))
                    .limits(axis)
                    .get(0);

            assertThat(new double[] {x.from(), x.to()}).containsExactly(new double[] {10, 1000}, within(1e-9));
        }
    }

    @Test
    void aSelectionIsABoxOnTheScreen() {
        dots.onSelect(event -> heard.add(Arrays.toString(event.indices())));
        PolarAxis polar = figure.at(0, 1).add(new PolarAxis());
        polar.add(new Scatter(new double[] {0, Math.PI / 2, Math.PI}, new double[] {1, 1, 1}))
                .onSelect(event -> heard.add(Arrays.toString(event.indices())));
        try (TestViewer viewer = TestViewer.of(figure, 900, 400)) {
            viewer.select(axis, new Point(30, 30), new Point(4, 1.5));
            viewer.select(polar, new Point(-0.1, 1.05), new Point(Math.PI / 2 + 0.1, 1.05));

            assertThat(heard).containsExactly("[1, 2]", "[0, 1]");
        }
    }

    @Test
    void widgetsTakeInputAsFromAPage() {
        Button button = figure.at(1, 0).add(new Button("Go"));
        Checkbox box = figure.at(2, 0).add(new Checkbox("Log"));
        Slider<Double> slider = figure.at(3, 0).add(Slider.range(0, 1, 0.1));
        IntervalSlider<Integer> ends = figure.at(4, 0).add(IntervalSlider.ints(0, 9));
        Menu<Integer> menu = figure.at(5, 0).add(Menu.of(List.of(10, 20), size -> size + " rows"));
        Textbox text = figure.at(6, 0).add(new Textbox("1", typed -> typed.matches("\\d+")));
        figure.onKey(event -> heard.add(event.key()));
        axis.xLimits.bind(menu.value.map(size -> new Range(0, size)));
        try (TestViewer viewer = TestViewer.of(figure, 600, 600)) {
            viewer.click(button).click(box).slide(slider, 0.3).slide(ends, 2, 5).choose(menu, 20);
            viewer.type(text, "42").type(text, "many").press("r");
            button.enabled.set(false);
            viewer.click(button);

            assertThat(List.of(button.value.get(), box.value.get(), slider.value.get(), text.value.get()))
                    .isEqualTo(List.of(1, true, 0.3, "42"));
            assertThat(ends.value.get()).isEqualTo(new IntervalSlider.Ends<>(2, 5));
            assertThat(viewer.limits(axis).get(0)).isEqualTo(new Range(0, 20));
            assertThat(heard).containsExactly("r", "r");
            assertThatThrownBy(() -> viewer.slide(slider, 0.35)).hasMessageContaining("no stop at 0.35");
            assertThatThrownBy(() -> viewer.choose(menu, 30)).hasMessageContaining("not among");
        }
    }

    @Test
    void rectanglesCountFromTheTopLeftAndFollowTheWindow() {
        Button button = figure.at(1, 0).add(new Button("Go"));
        try (TestViewer viewer = TestViewer.of(figure, 600, 400)) {
            PixelBox before = viewer.rectangle(axis);

            assertThat(viewer.rectangle(button).bottom()).isEqualTo(400 - figure.padding.get());
            assertThat(viewer.rectangle(button).top()).isGreaterThan(before.bottom());
            assertThat(viewer.resize(700, 400).rectangle(axis).right()).isEqualTo(before.right() + 100);
        }
    }

    @Test
    void aListenersFailureFailsTheTest() {
        dots.onClick(event -> {
            throw new IllegalStateException("no stock");
        });
        try (TestViewer viewer = TestViewer.of(figure, 600, 400)) {
            assertThat(viewer.error()).isEmpty();
            assertThatThrownBy(() -> viewer.click(dots, 0))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageContaining("no stock");
            assertThat(viewer.error()).hasValue("IllegalStateException: no stock");
            assertThatThrownBy(() -> viewer.click(dots, 1)).hasMessageContaining("no stock");
        }
    }

    @Test
    void aViewerHasAUserParametersAndRights() {
        dots.onClick(event -> heard.add(event.viewer().user().orElseThrow()));
        try (TestViewer ann = TestViewer.builder().user("ann").open(figure);
                TestViewer bob = TestViewer.builder().user("bob").viewOnly().open(figure)) {
            bob.click(dots, 0);
            ann.click(dots, 0);
            assertThat(heard).containsExactly("ann");

            dots.onClick(event -> event.viewer().disconnect());
            assertThat(ann.click(dots, 0).isConnected()).isFalse();
            assertThatThrownBy(() -> ann.click(dots, 0)).hasMessageContaining("The program has ended");
            assertThat(figure.viewers().get()).containsExactly(bob.viewer());
        }
        assertThat(figure.viewers().get()).isEmpty();
    }

    @Test
    void aFactoryIsTriedFromItsFirstCallToTheLeave() {
        TestViewer.builder()
                .parameter("year", "2024")
                .openPerViewer(viewer -> {
                    viewer.onLeave(() -> heard.add(viewer.parameter("year").orElseThrow()));
                    return figure;
                })
                .close();

        assertThat(heard).containsExactly("2024");
        assertThatThrownBy(() -> TestViewer.builder().openPerViewer((Viewer viewer) -> {
                    throw new ArithmeticException("no year");
                }))
                .isInstanceOf(ArithmeticException.class);
    }
}
