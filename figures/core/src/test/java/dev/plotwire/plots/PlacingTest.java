package dev.plotwire.plots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.Axis3;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.events.PointerEvent;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Plane;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Polygon;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.internal.interaction.DisplayedData;
import dev.plotwire.internal.interaction.Interaction;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.RenderSettings;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.State;
import dev.plotwire.signals.internal.Reading;
import dev.plotwire.transforms.Rotation;
import dev.plotwire.transforms.Transformation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PlacingTest extends SceneOfOneAxis {
    private final Axis axis = figure.at(0, 0).add(new Axis()).autoLimitMargin.set(0);

    private void assertLimits(Ruler ruler, double low, double high) {
        assertThat(of(ruler.limits().low(), ruler.limits().high())).containsExactly(of(low, high), within(1e-9));
    }

    private List<PointerEvent> click(Plot<?> plot, int layer, int index) {
        List<PointerEvent> events = new ArrayList<>();
        plot.onClick(events::add);
        var origin = new Vec3(0, 0, 0);
        var spot = new ClientMessage.Spot("", origin, flat().body().plots().get(layer), index, origin);
        var reading = Reading.of(reader.model());
        new Interaction(() -> 1)
                .prepare(
                        new DisplayedData(reading, Map.of()),
                        new ClientMessage.Pointed(
                                ClientMessage.PointerAction.CLICK,
                                spot,
                                new ClientMessage.Held(0, false, false, false, false)))
                .accept(reading.get());
        return events;
    }

    @Test
    void aTransformationRotatesThenScalesAboutItsOriginAndThenMoves() {
        Transformation move = Transformation.NONE
                .withOrigin(1, 0, 0)
                .withRotation(Rotation.of(Math.PI / 4))
                .rotatedBy(Rotation.of(Math.PI / 4))
                .withScale(1, 3, 1)
                .withTranslation(10, 0, 0);
        Lines line = axis.add(new Lines(of(1, 2), of(1, 0))).transformation.set(move);

        assertLimits(flat().x(), 10, 11);
        assertLimits(flat().y(), 0, 3);
        assertThat(move.apply(new Point(2, 0)).y()).isCloseTo(3, within(1e-12));
        assertThat(Transformation.onYz(5).apply(new Point(1, 2))).isEqualTo(new Point(5, 1, 2));
        assertThat(Rotation.onto(new Point(0, 3, 0)).apply(new Point(0, 0, 1)).y())
                .isCloseTo(1, within(1e-12));

        line.model.set(Transformation.NONE.withTranslation(-1, 0, 0).matrix());
        assertLimits(flat().x(), 0, 1);
    }

    @Test
    void theModelComesAfterTheScaleAndOnlyDataSpaceCountsForLimits() {
        axis.yScale.set(Scale.LOG10);
        Lines line = axis.add(new Lines(of(1, 2), of(1, 10))).translate(0, 2, 0);
        axis.add(new Lines(of(-50, 500), of(-50, 500)).space.set(Space.PIXEL));
        axis.add(new Lines(of(0, 1), of(5000, 5000)).xSpace.set(Space.RELATIVE));

        assertLimits(flat().x(), 1, 2);
        assertLimits(flat().y(), 100, 5000);
        line.inherit.set(Inheritance.NONE).translate(0, -6, 0);
        assertLimits(flat().y(), 1e-5, 1e4);
    }

    @Test
    void partsFollowTheirRecipeAndPlotsCanShareATransformation() {
        var plane = new Plane(new Point(0, 0), new Point(1, 0));
        State<Transformation> shared = State.of(Transformation.NONE);
        Poly poly = axis.add(new Poly(Polygon.rect(0, 1, 0, 1)))
                .transformation
                .bind(shared)
                .strokeWidth
                .set(1)
                .overdraw
                .set(true)
                .clipPlanes
                .set(List.of());
        axis.clipPlanes.set(plane).add(new Scatter(of(0), of(0))).transformation.bind(shared);
        poly.parts().get(1).translate(1, 0, 0);
        shared.set(Transformation.NONE.withScale(5, 1, 1));

        List<RenderSettings> stagings =
                layers().stream().map(LayerNode::renderSettings).toList();
        assertThat(stagings).extracting(RenderSettings::overdraw).containsExactly(false, true, true);
        assertThat(stagings)
                .extracting(renderSettings -> renderSettings.model().get(0))
                .containsOnly(5.0);
        assertThat(stagings)
                .extracting(renderSettings -> renderSettings.model().get(3))
                .containsExactly(0.0, 0.0, 5.0);
        assertThat(stagings)
                .extracting(renderSettings -> renderSettings.planes().size())
                .containsExactly(1, 0, 0);

        poly.parts().get(0).space.set(Space.PIXEL);
        assertThat(layers().get(1).renderSettings().model())
                .as("in another space")
                .isNull();
    }

    @Test
    void flatPlotsStackByTheirZTranslationAndThenInTheirOrder() {
        axis.add(new Scatter(of(0), of(0))).translate(0, 0, 1);
        axis.add(new Lines(of(0), of(0)));
        axis.add(new Text(0, 0, "a")).translate(0, 0, -1);
        axis.add(new Heatmap(new double[1][1]));

        assertThat(layers())
                .extracting(layer -> layer.primitive().getClass().getSimpleName())
                .containsExactly("TextNode", "LinesNode", "ImageNode", "MarkersNode");
    }

    @Test
    void cellsLieAroundTheirCentersAsTheAxisDrawsThem() {
        axis.autoLimitMargin.reset().yScale.set(Scale.LOG10);
        Heatmap map = axis.add(new Heatmap(of(3, 1, 1, 7), of(1, 1, 100, 100), of(5, 6, 7, 8)));

        assertLimits(flat().x(), 0, 9);
        assertLimits(flat().y(), 0.1, 1000);
        assertThat(map.z.get().values().toArray()).isEqualTo(of(6, 5, Double.NaN, 7, Double.NaN, 8));
    }

    @Test
    void everyCallFormOfArrowsGivesTheSameVectors() {
        Vectors listed = new Arrows(of(1, 2, 1, 2), of(5, 5, 6, 6), of(5, 5, 6, 6), of(-1, -2, -1, -2)).vectors.get();

        assertThat(new Arrows(of(1, 2), of(5, 6), new double[][] {{5, 5}, {6, 6}}, new double[][] {{-1, -2}, {-1, -2}})
                        .vectors.get())
                .isEqualTo(listed);
        assertThat(new Arrows(of(1, 2), of(5, 6), p -> new Point(p.y(), -p.x())).vectors.get())
                .isEqualTo(listed);
        assertThat(new Arrows(listed.points(), listed.directions()).vectors.get())
                .isEqualTo(listed);
        assertThat(new Arrows(of(1), of(2), of(3), p -> new Point(0, 0, p.z())).vectors.get())
                .isEqualTo(new Arrows(new Point(1, 2, 3), new Point(0, 0, 3)).vectors.get());

        Arrows joining = axis.add(new Arrows(Vectors.between(Points.of(new Point(1, 1)), Points.of(new Point(5, 2)))))
                .align
                .set(ArrowAlign.CENTER);
        assertLimits(flat().x(), 1, 5);
        joining.lengthScale.set(0.5);
        assertLimits(flat().x(), 2, 4);
    }

    @Test
    void aClickNamesThePlotsOwnElement() {
        axis.xScale.set(Scale.LOG10);
        Lines line = axis.add(new Lines(of(1, 10, 1000), of(0, 1, 2))).subdivide.set(true);
        Poly poly = axis.add(new Poly(List.of(Polygon.rect(1, 2, 0, 1), Polygon.rect(3, 4, 0, 1))));
        Mesh quads = axis.add(new Mesh(MeshData.grid(Points.grid(Column.of(1, 2, 3), Column.of(0, 1)), 3)));
        int drawn = layers().get(0).primitive().elementCount();

        assertThat(drawn).isGreaterThan(100);
        assertThat(click(line, 0, drawn - 2))
                .singleElement()
                .hasToString("PointerEvent[Lines, index 2, Point[x=1000.0, y=2.0, z=0.0]]");
        assertThat(click(poly, 1, 2)).extracting(PointerEvent::index).containsExactly(1);
        assertThat(click(quads, 2, 3)).extracting(PointerEvent::index).containsExactly(1);
    }

    @Test
    void plotsWithNoDataCanBeRead() {
        Axis3 box = figure.at(0, 1).add(new Axis3());
        for (AxisBlock<?> each : List.of(axis, box, figure.at(0, 2).add(new PolarAxis()))) {
            each.add(new Heatmap(new double[0][]));
            each.add(new Image(new double[3][0]));
            each.add(new Surface(new double[0][])).interpolate.set(false);
            each.add(new Surface(new double[1][1]));
            each.add(new Wireframe(MeshData.NONE)).subdivide.set(true);
            each.add(new Poly(List.of()))
                    .strokeWidth
                    .set(1)
                    .subdivide
                    .set(true)
                    .color
                    .set(of());
            each.add(new MeshScatter(Points.NONE)).markerSize.set(of()).rotation.set(List.of());
            each.add(new Arrows(Points.NONE.in3d(), Points.NONE.in3d())).rotate(Rotation.of(1));
        }
        assertThat(layers()).hasSize(28).allMatch(layer -> layer.primitive().elementCount() == 0);
    }
}
