package dev.plotwire.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plotwire.attributes.Attribute;
import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.blocks.Box;
import dev.plotwire.blocks.Legend;
import dev.plotwire.blocks.PolarAxis;
import dev.plotwire.blocks.Scene3;
import dev.plotwire.colors.Color;
import dev.plotwire.colors.Pixels;
import dev.plotwire.colors.UvTransform;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Column;
import dev.plotwire.geometry.Plane;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Points;
import dev.plotwire.geometry.Vectors;
import dev.plotwire.meshes.MeshData;
import dev.plotwire.meshes.Solids;
import dev.plotwire.plots.ArrowAlign;
import dev.plotwire.plots.Arrows;
import dev.plotwire.plots.ColorPer;
import dev.plotwire.plots.Inheritance;
import dev.plotwire.plots.LineStyle;
import dev.plotwire.plots.Marker;
import dev.plotwire.plots.Mesh;
import dev.plotwire.plots.Plot;
import dev.plotwire.plots.Scatter;
import dev.plotwire.plots.ShadedPlot;
import dev.plotwire.plots.Shading;
import dev.plotwire.plots.Space;
import dev.plotwire.scales.Scale;
import dev.plotwire.signals.Signal;
import dev.plotwire.transforms.Rotation;
import dev.plotwire.transforms.Transformation;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each attribute has a panel of its own, in which it alone changes. */
class EveryAttributeTest extends BrowserTest {
    private static final int COLUMNS = 8;
    private static final int SIDE = 110;
    private static final Pixels QUARTERS =
            Pixels.generate(2, 2, (row, column) -> Color.rgb(255 * row, 255 * column, 128));
    private static final Plane HALF = new Plane(new Point(0.1, 0.1), new Point(1, 0));

    /** Takes the axis, what the plot needs for the attribute to matter, and the change. */
    private record Case<P>(String attribute, Supplier<AxisBlock<?>> axis, Consumer<P> prepare, Consumer<P> change) {}

    private static final class Cases<P extends ShadedPlot<P>> {
        final List<Case<P>> all = new ArrayList<>();

        void solid(String attribute, Consumer<P> change) {
            solid(attribute, plot -> {}, change);
        }

        void solid(String attribute, Consumer<P> prepare, Consumer<P> change) {
            on(() -> new Scene3().eyePosition.set(1.5, -4.5, 2).lookAt.set(0, 0, 0), attribute, prepare, change);
        }

        void flat(String attribute, Consumer<P> change) {
            on(
                    () -> new Axis()
                            .hideDecorations()
                            .xLimits
                            .set(-1.5, 1.5)
                            .yLimits
                            .set(-1.5, 1.5),
                    attribute,
                    plot -> {},
                    change);
        }

        void on(Supplier<AxisBlock<?>> axis, String attribute, Consumer<P> prepare, Consumer<P> change) {
            all.add(new Case<>(attribute, axis, prepare, change));
        }

        /** `numbers` colors the plot by 1 to 4, and by a NaN. */
        void addShared(Consumer<P> numbers) {
            Supplier<AxisBlock<?>> crowded = () -> {
                var scene = new Scene3().eyePosition.set(0, -5, 0).lookAt.set(0, 0, 0);
                scene.add(new Mesh(wall(0, -0.1, 0, 1))).color.set("gold");
                return scene;
            };
            Supplier<AxisBlock<?>> following = () -> {
                var axis = new Axis().hideDecorations();
                axis.add(new Scatter(of(0, 0.2), of(0, 0.2)));
                axis.add(new Legend());
                return axis;
            };
            solid("visible", plot -> plot.visible.set(false));
            solid("alpha", plot -> plot.alpha.set(0.5));
            on(following, "label", plot -> {}, plot -> plot.label.set("Name"));
            on(following, "xAutoLimits", plot -> {}, plot -> plot.xAutoLimits.set(false));
            on(following, "yAutoLimits", plot -> {}, plot -> plot.yAutoLimits.set(false));
            solid("space", plot -> plot.space.set(Space.CLIP));
            flat("xSpace", plot -> plot.xSpace.set(Space.RELATIVE));
            flat("ySpace", plot -> plot.ySpace.set(Space.CLIP));
            solid("transformation", plot -> plot.rotate(Rotation.of(1)).scale(1, 1, 0.5));
            solid("model", plot -> plot.model.set(Transformation.onXz(0.3).matrix()));
            on(
                    () -> new PolarAxis()
                            .hideDecorations()
                            .rLimits
                            .set(0, 2)
                            .clipR
                            .set(false),
                    "inherit",
                    plot -> {},
                    plot -> plot.inherit.set(Inheritance.NONE));
            solid("clipPlanes", plot -> plot.clipPlanes.set(HALF));
            on(crowded, "overdraw", plot -> {}, plot -> plot.overdraw.set(true));
            on(crowded, "depthShift", plot -> {}, plot -> plot.depthShift.set(-0.4));
            solid("colormap", numbers, plot -> plot.colormap.set("magma"));
            solid("colorRange", numbers, plot -> plot.colorRange.set(0, 20));
            solid("colorScale", numbers, plot -> plot.colorScale.set(Scale.LOG10));
            solid("lowClip", numbers.andThen(plot -> plot.colorRange.set(3, 4)), plot -> plot.lowClip.set("red"));
            solid("highClip", numbers.andThen(plot -> plot.colorRange.set(1, 2)), plot -> plot.highClip.set("red"));
            solid("nanColor", numbers, plot -> plot.nanColor.set("red"));
            solid("shading", plot -> plot.shading.set(Shading.NONE));
            solid("diffuse", plot -> plot.diffuse.set(0.3));
            solid("diffuseColor", plot -> plot.diffuseColor.set("red"));
            solid("specular", plot -> plot.shininess.set(2), plot -> plot.specular.set(1));
            solid("specularColor", plot -> plot.shininess.set(2), plot -> plot.specularColor.set("red"));
            solid("shininess", plot -> plot.shininess.set(1));
            solid("backlight", plot -> plot.backlight.set(3));
            solid(
                    "twoSided",
                    plot -> plot.clipPlanes.set(new Plane(new Point(0, -0.3), new Point(0, 1))),
                    plot -> plot.twoSided.set(false));
            solid("matcap", plot -> plot.matcap.set(QUARTERS));
            on(crowded, "ssao", plot -> plot.translate(0, -0.2, 0), plot -> plot.ssao.set(true));
            solid("fxaa", plot -> plot.fxaa.set(false));
        }
    }

    @Test
    void ofMesh() {
        MeshData ball = Solids.sphere(new Point(0, 0), 1, 10);
        int vertices = ball.vertices().size();
        var cases = new Cases<Mesh>();
        cases.addShared(mesh ->
                mesh.color.set(Column.generate(vertices, i -> i == 30 ? Double.NaN : 1 + 3.0 * i / vertices)));
        cases.solid("transparency", mesh -> mesh.alpha.set(0.5), mesh -> mesh.transparency.set(true));
        cases.solid("data", mesh -> mesh.data.writeVertices(30, Points.of(new Point(0, -1.5, 0.8))));
        cases.solid("color", mesh -> mesh.color.set(QUARTERS));
        cases.solid(
                "colorPer",
                mesh -> mesh.data
                        .set(MeshData.of(
                                Points.of(new double[][] {{1, 1, 1}, {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}),
                                new int[][] {{0, 1, 2}, {0, 3, 1}, {0, 2, 3}, {1, 3, 2}}))
                        .color
                        .set(QUARTERS.colors()),
                mesh -> mesh.colorPer.set(ColorPer.FACE));
        cases.solid("smooth", mesh -> mesh.smooth.set(false));
        cases.solid("interpolate", mesh -> mesh.color.set(QUARTERS), mesh -> mesh.interpolate.set(false));
        cases.solid(
                "uvTransform", mesh -> mesh.color.set(QUARTERS), mesh -> mesh.uvTransform.set(UvTransform.TURN_LEFT));
        cases.on(
                () -> new PolarAxis().hideDecorations(),
                "subdivide",
                mesh -> mesh.data.set(MeshData.grid(Points.grid(Column.of(0, 2), Column.of(1, 2)), 2)),
                mesh -> mesh.subdivide.set(true));
        check(() -> new Mesh(ball).color.set("skyblue"), cases.all);
    }

    @Test
    void ofArrows() {
        Points starts =
                Points.of(new double[][] {{-1, -0.3, -0.6}, {-0.8, -0.3, 0.6}, {-0.5, -1, -0.7}, {0.6, 0.7, -0.7}});
        Points ways = Points.of(new double[][] {{2, 0, 0.1}, {1.6, 0.6, 0}, {0, 1.6, 1.2}, {0, -1.2, 1.3}});
        var cases = new Cases<Arrows>();
        cases.addShared(arrows -> arrows.color.set(of(1, 2, 4, Double.NaN)));
        cases.solid("transparency", arrows -> arrows.alpha.set(0.5), arrows -> arrows.transparency.set(true));
        cases.solid("vectors", arrows -> arrows.vectors.set(Vectors.between(starts, ways)));
        cases.solid("color", arrows -> arrows.color.set("red"));
        cases.solid("arrowColor", arrows -> arrows.arrowColor.set(of(1, 2, 3, 4)));
        cases.solid("lineColor", arrows -> arrows.lineColor.set(QUARTERS.colors()));
        cases.solid("align", arrows -> arrows.align.set(new ArrowAlign(0.2)));
        cases.solid("lengthScale", arrows -> arrows.lengthScale.set(0.6));
        cases.solid("normalize", arrows -> arrows.normalize.set(true));
        cases.solid("solid", arrows -> arrows.solid.set(false));
        cases.solid("markerSpace", arrows -> arrows.markerSpace.set(Space.PIXEL));
        cases.solid("arrowSize", arrows -> arrows.arrowSize.set(0.2));
        cases.solid("arrowLength", arrows -> arrows.arrowLength.set(1.2));
        cases.solid("lineWidth", arrows -> arrows.lineWidth.set(0.05));
        cases.solid("minShaftLength", arrows -> arrows.minShaftLength.set(3));
        cases.solid("doubleHeaded", arrows -> arrows.doubleHeaded.set(true));
        cases.solid("headMesh", arrows -> arrows.headMesh.set(Solids.sphere(new Point(0, 0), 0.5)));
        cases.solid(
                "shaftMesh", arrows -> arrows.shaftMesh.set(Solids.cone(new Point(0, 0), new Point(0, 0, -1), 0.5)));
        cases.solid("quality", arrows -> arrows.quality.set(3));
        cases.flat("lineStyle", arrows -> arrows.lineStyle.set(LineStyle.DASH));
        cases.flat("headMarker", arrows -> arrows.headMarker.set(Marker.RECT));
        check(() -> new Arrows(starts, ways).color.set("skyblue"), cases.all);
    }

    private <P extends Plot<P>> void check(Supplier<P> create, List<Case<P>> cases) {
        assertThat(cases)
                .extracting(Case::attribute)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.of(create.get().getClass().getFields())
                                .filter(field -> Attribute.class.isAssignableFrom(field.getType()))
                                // These act only under the pointer, where InspectorTest tries them.
                                .filter(field -> !field.getName().startsWith("inspect"))
                                .map(Field::getName)
                                .toList());
        List<Case<P>> panels = new ArrayList<>(cases);
        panels.add(new Case<>("nothing", cases.get(0).axis, plot -> {}, plot -> {}));
        int height = SIDE * (panels.size() / COLUMNS + 1);

        List<P> plots = build(figure, panels, create, each -> each.prepare);
        Tab live = newTab(SIDE * COLUMNS, height, 1).visit(publish(figure).url());
        Picture before = live.picture();
        Signal.batch(() -> IntStream.range(0, plots.size())
                .forEach(i -> panels.get(i).change.accept(plots.get(i))));

        var fresh = new Figure();
        build(fresh, panels, create, each -> each.prepare.andThen(each.change));
        Picture expected =
                newTab(SIDE * COLUMNS, height, 1).visit(publish(fresh).url()).picture();
        // A live plot keeps its floats relative to an earlier view, so a sample right on an edge may fall either way.
        Picture after = live.eventually(
                picture -> assertThat(picture.pixelsDifferentFrom(expected)).isLessThan(4));
        before.save("attributes-before-" + plots.get(0));
        after.save("attributes-after-" + plots.get(0));

        Stream<String> withoutEffect = IntStream.range(0, panels.size())
                .filter(i -> {
                    int left = SIDE * (i % COLUMNS);
                    int top = SIDE * (i / COLUMNS);
                    return after.pixelsDifferentFrom(before, left, left + SIDE, top, top + SIDE) < 15;
                })
                .mapToObj(i -> panels.get(i).attribute);
        assertThat(withoutEffect).containsExactly("nothing");
    }

    private static <P extends Plot<P>> List<P> build(
            Figure figure, List<Case<P>> panels, Supplier<P> create, Function<Case<P>, Consumer<P>> setUp) {
        figure.padding.set(0).grid().colGap(0).rowGap(0);
        figure.at(panels.size() / COLUMNS, COLUMNS - 1).add(new Box()).color.set(Color.TRANSPARENT);
        return IntStream.range(0, panels.size())
                .mapToObj(i -> {
                    P plot = create.get();
                    setUp.apply(panels.get(i)).accept(plot);
                    return figure.at(i / COLUMNS, i % COLUMNS)
                            .add(panels.get(i).axis.get())
                            .add(plot);
                })
                .toList();
    }
}
