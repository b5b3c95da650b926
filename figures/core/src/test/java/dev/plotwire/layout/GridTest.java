package dev.plotwire.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Box;
import dev.plotwire.blocks.Label;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.FigureReader;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.Signal;
import dev.plotwire.signals.internal.Watcher;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GridTest {
    private final Figure figure = new Figure();

    private Scene scene() {
        return new FigureReader(figure).model().get().sceneFor(Viewport.of(600, 450));
    }

    private Rect box(int index) {
        return scene().blocks().get(scene().order().get(index)).box();
    }

    @Test
    void sizesAndGapsSetThroughAPositionGoToTheGridInIt() {
        Position panel = figure.at(0, 1);
        panel.at(0, 0).add(new Box());
        panel.at(0, 1).add(new Box());
        panel.colSize(0, Size.relative(2.0 / 3)).colGap(0);

        assertThat(box(0).right()).isEqualTo(box(1).left());
        assertThat(box(0).width()).isCloseTo(2 * box(1).width(), within(1.5));
        assertThat(panel.content()).isSameAs(panel.grid());
        assertThat(panel.parent()).isSameAs(figure.grid());
        assertThat(figure.grid().cols().sizes()).containsOnly(Size.auto());
    }

    @Test
    void printingGivesTheTree() {
        figure.at(Span.of(-1), Span.of(0, 1)).add(new Label("Title"));
        figure.at(0, 0).at(0, 0).add(new Axis());
        figure.at(0, 0).side(Side.TOP_LEFT).add(new Label("a"));
        assertThat(figure.grid()).hasToString("""
                Grid[-1..0, 0..1]
                  [-1, 0..1] Label
                  [0, 0] Grid
                    [0, 0] Axis
                  [0, 0, TOP_LEFT] Label
                """);
    }

    @Test
    void aLabelSizesItsOwnTrackButNeverNarrowsAnAxis() {
        figure.at(0, 0).add(new Axis());
        Rect alone = box(0);
        figure.at(-1, 0).add(new Label("Hi"));
        assertThat(box(0).width()).isEqualTo(alone.width());

        figure.at(0, 1).add(new Label("Side")).rotation.set(Math.PI / 2);
        assertThat(alone.width() - box(0).width()).isCloseTo(18 + 16.8, within(1.0));
        assertThat(alone.height() - box(0).height()).isCloseTo(18 + 16.8, within(1.0));
    }

    @Test
    void labelsInEveryColumnLeaveASpanningAxisItsWidth() {
        figure.at(Span.of(0), Span.of(0, 1)).at(0, 0).add(new Axis());
        double alone = box(0).width();
        figure.at(1, 0).add(new Label("a"));
        figure.at(1, 1).add(new Label("b"));
        assertThat(box(0).width()).isEqualTo(alone);
    }

    @Test
    void aFigureCanBeFittedToItsLayout() {
        figure.at(0, 0).add(new Box()).width.set(200).height.set(100);
        assertThat(scene().size()).isEqualTo(new Dimensions(600, 450));
        figure.fitToLayout.set(true);
        assertThat(scene().size()).isEqualTo(new Dimensions(232, 132));
        assertThat(box(0)).isEqualTo(new Rect(16, 216, 16, 116));
    }

    @Test
    void anAspectTrackKeepsItsPartnerThroughInsertsAndDeletes() {
        figure.at(1, 0).add(new Box());
        figure.grid().colSize(0, Size.aspect(1, 2)).insertRows(0, 3).deleteRow(0);
        assertThat(figure.grid().cols().sizes()).containsExactly(Size.aspect(3, 2));
    }

    @Test
    void mistakesSayWhichAndWhatToDoAndChangeNothing() {
        Grid grid = figure.grid().colSize(0, Size.aspect(0, 1));
        assertThatThrownBy(() -> grid.rowSize(0, Size.aspect(0, 1)))
                .hasMessageStartingWith("Aspect sizes form a cycle: row 0 follows column 0, column 0 follows row 0");
        assertThatThrownBy(() -> grid.colSize(2, Size.fixed(5)))
                .hasMessage("There is no column 2: this grid's columns are 0. Add a block there first.");
        assertThatThrownBy(() -> figure.at(3, 3).colSize(1, Size.fixed(5)))
                .hasMessageStartingWith("There is no column 1");
        assertThatThrownBy(() -> figure.at(0, 0).content())
                .hasMessageStartingWith("No block has exactly the position [0, 0]");
        assertThatThrownBy(() -> figure.at(10_001, 0)).hasMessageContaining("10001 is out of range");
        assertThat(grid).hasToString("Grid[0, 0]\n");
        assertThat(grid.rows().sizes()).containsExactly(Size.auto());

        figure.at(0, 0).add(new Box());
        figure.at(0, 0).add(new Box());
        assertThatThrownBy(() -> figure.at(0, 0).content())
                .hasMessage("2 blocks have the position [0, 0]. Call contents() for all of them.");
    }

    @Test
    void nestingStopsAtSixtyFourAndNeverLoops() {
        Position position = figure.at(0, 0);
        for (int depth = 0; depth < 64; depth++) position = position.at(0, 0);
        position.add(new Axis());
        Position deepest = position;

        assertThat(box(0).width()).isGreaterThan(500);
        assertThatThrownBy(() -> deepest.at(0, 0).add(new Axis())).hasMessageContaining("at most 64 deep");
        assertThatThrownBy(() -> deepest.add(figure.at(0, 0).grid())).hasMessageContaining("inside itself");
        assertThatThrownBy(() -> Stream.iterate(deepest, each -> each.at(0, 0))
                        .skip(100_000)
                        .findFirst())
                .hasMessageContaining("at most 64 deep");
    }

    @Test
    void aBatchOfEditsIsOneNotice() {
        var notices = new AtomicInteger();
        new Watcher(notices::incrementAndGet).read(new FigureReader(figure).model());
        Signal.batch(() -> {
            for (int i = 0; i < 9; i++) figure.at(i / 3, i % 3).add(new Axis());
            assertThat(notices).hasValue(0);
        });
        assertThat(notices).hasValue(1);
        assertThat(scene().blocks()).hasSize(9);
    }
}
