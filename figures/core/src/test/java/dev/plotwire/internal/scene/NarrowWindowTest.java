package dev.plotwire.internal.scene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.blocks.Axis;
import dev.plotwire.figures.Figure;
import dev.plotwire.internal.scene.blocks.Viewport;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.signals.Signal;
import org.junit.jupiter.api.Test;

class NarrowWindowTest {
    private static final Viewport PHONE = Viewport.of(390, 720);

    private static Figure ofAxes(Figure figure, int rows, int columns) {
        for (int i = 0; i < rows * columns; i++)
            figure.at(i / columns, i % columns).add(new Axis());
        return figure;
    }

    private static Scene sceneOf(Figure figure, Viewport viewport) {
        return new NarrowWindow()
                .layoutOf(new FigureReader(figure).model().get(), viewport)
                .scene();
    }

    @Test
    void oneAxisKeepsItsTextSizeAndIsNoThinStrip() {
        assertThat(sceneOf(ofAxes(new Figure(), 1, 1), PHONE).size()).isEqualTo(new Dimensions(390, 507));
    }

    @Test
    void columnsAreLaidOutWideEnoughToBeRead() {
        Scene scene = sceneOf(ofAxes(new Figure(), 2, 3), PHONE);
        assertThat(scene.window()).isEqualTo(PHONE.window());
        assertThat(scene.blocks().values())
                .allSatisfy(node -> assertThat(node.box().width()).isBetween(170.0, 200.0));
    }

    @Test
    void rowsTakeTheWholeHeightBeforeTheyAreScaled() {
        assertThat(sceneOf(ofAxes(new Figure(), 5, 1), PHONE).size()).isEqualTo(PHONE.window());
    }

    @Test
    void aFigureThatAsksForASizeKeepsItsShapeAndMostOfItsLayout() {
        assertThat(sceneOf(ofAxes(new Figure(1000, 500), 1, 1), PHONE).size()).isEqualTo(new Dimensions(800, 400));
        assertThat(sceneOf(ofAxes(new Figure(1000, 500), 1, 1), Viewport.of(900, 700))
                        .size())
                .isEqualTo(new Dimensions(900, 450));
    }

    @Test
    void aDesktopWindowAndAnAxisThatIsSmallOnPurposeAreLeftAlone() {
        assertThat(sceneOf(ofAxes(new Figure(), 2, 6), Viewport.of(600, 450)).size())
                .isEqualTo(new Dimensions(600, 450));
        var figure = new Figure();
        figure.at(0, 0).add(new Axis()).width.set(80);
        assertThat(sceneOf(figure, PHONE).size().width()).isEqualTo(390);
    }

    @Test
    void labelsThatComeAndGoChangeTheScaleOnce() {
        var figure = new Figure();
        Axis axis = figure.at(0, 0).add(new Axis()).yTickFormat.set("{} million metric tonnes of steel");
        Signal<FigureModel> model = new FigureReader(figure).model()::get;
        var window = new NarrowWindow();
        Dimensions widened = window.layoutOf(model.get(), PHONE).scene().size();
        assertThat(widened.width()).isGreaterThan(390);
        axis.yTickFormat.reset();
        assertThat(window.layoutOf(model.get(), PHONE).scene().size()).isEqualTo(widened);
    }
}
