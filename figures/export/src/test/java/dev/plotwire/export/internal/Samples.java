package dev.plotwire.export.internal;

import dev.plotwire.export.internal.axes.PlotProjection;
import dev.plotwire.export.internal.fonts.Fonts;
import dev.plotwire.export.internal.marks.DisplayList;
import dev.plotwire.export.internal.marks.DisplayListBuilder;
import dev.plotwire.protocol.arrays.ChunkedArray;
import dev.plotwire.protocol.arrays.ElementType;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.Coordinates;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.LayerNode;
import dev.plotwire.protocol.scene.LineForm;
import dev.plotwire.protocol.scene.MarkerShape;
import dev.plotwire.protocol.scene.Paint;
import dev.plotwire.protocol.scene.Pose;
import dev.plotwire.protocol.scene.Primitive;
import dev.plotwire.protocol.scene.Primitive.ImageNode;
import dev.plotwire.protocol.scene.Primitive.LinesNode;
import dev.plotwire.protocol.scene.Primitive.MarkersNode;
import dev.plotwire.protocol.scene.Primitive.MeshNode;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Rgba;
import dev.plotwire.protocol.scene.ScaleRule;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Stroke;
import dev.plotwire.protocol.scene.SurfaceStyle;
import dev.plotwire.protocol.scene.Texture;
import dev.plotwire.protocol.scene.Triangles;
import dev.plotwire.protocol.scene.Units;
import dev.plotwire.protocol.scene.ViewState;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tiny primitives in the pixels of a figure of 10 x 10, and their way to a display list. */
public final class Samples {
    public static final double GAP = Double.NaN;
    public static final int RED = 0xff0000ff;
    public static final int BLUE = 0x0000ffff;
    public static final Rect AREA = new Rect(0, 10, 0, 10);
    public static final PlotProjection PIXELS = PlotProjection.ofPixels(new Dimensions(10, 10));
    private static final Stroke NO_STROKE = new Stroke(0, new Rgba(0));

    private Samples() {}

    public static ChunkedArray array(double... values) {
        return ChunkedArray.of(values);
    }

    /** Takes x and y of each point in turn. */
    public static Coordinates points(double... xy) {
        return new Coordinates(
                ChunkedArray.generate(ElementType.F64, xy.length / 2, i -> xy[2 * i]),
                ChunkedArray.generate(ElementType.F64, xy.length / 2, i -> xy[2 * i + 1]),
                null);
    }

    public static Paint paint(int rgba) {
        return new Paint(new Paint.OneColor(new Rgba(rgba)), 1, null);
    }

    public static ChunkedArray packed(int... colors) {
        return ChunkedArray.generate(ElementType.U32, colors.length, i -> (double) Integer.toUnsignedLong(colors[i]));
    }

    /** Maps 0..10 from red to blue. What is below is black, what is above is white, and NaN is transparent. */
    public static Paint.MappedColors mapped(boolean banded, double... values) {
        return new Paint.MappedColors(
                array(values),
                new Paint.ColorMapping(
                        packed(RED, BLUE),
                        banded,
                        new Interval(0, 10),
                        new ScaleRule.LinearScale(),
                        new Rgba(0xff),
                        new Rgba(-1),
                        new Rgba(0),
                        List.of()));
    }

    /** Returns a red line. */
    public static LinesNode line(double width, LineForm form, Coordinates points) {
        return new LinesNode(points, paint(RED), array(width), form, null, 1);
    }

    /** Returns red squares. */
    public static MarkersNode squares(double size, Coordinates points) {
        var square = new MarkerShape.PolygonShape(List.of(List.of(-0.5, -0.5, 0.5, -0.5, 0.5, 0.5, -0.5, 0.5)), 0);
        return new MarkersNode(
                points, paint(RED), List.of(square), array(0), array(size), null, pose(), NO_STROKE, NO_STROKE, 1);
    }

    public static Pose pose() {
        return new Pose(Units.PIXEL, array(0), array(0), array(0), null, null);
    }

    public static MeshNode mesh(Paint paint, Coordinates corners) {
        return new MeshNode(Triangles.inARow(corners), paint, false, SurfaceStyle.PLAIN);
    }

    /** Returns cells of 1 x 1 from the origin on. */
    public static ImageNode image(int columns, int rows, Paint.ColorSource colors) {
        return new ImageNode(cells(columns), cells(rows), new Paint(colors, 1, Texture.ofCells(columns, rows, false)));
    }

    private static Primitive.Cells cells(int count) {
        return new Primitive.Cells(
                ChunkedArray.generate(ElementType.F64, count, i -> i + 0.5),
                ChunkedArray.generate(ElementType.F64, count + 1, i -> i));
    }

    public static Scene scene(Map<String, BlockNode> blocks, Map<String, LayerNode> layers) {
        var size = new Dimensions(10, 10);
        return new Scene(
                size,
                size,
                new Scene.Look(new Rgba(-1), new Rgba(0xff), new Rgba(BLUE), 14),
                new Scene.Page("", "", false, false, Scene.DragTool.PAN, List.of()),
                List.copyOf(blocks.keySet()),
                blocks,
                layers,
                Scene.Replies.NONE,
                Scene.Audience.NONE,
                null);
    }

    /** Draws a primitive in a panel, on a transparent background. */
    public static DisplayList listOf(Primitive primitive) {
        var panel = new BlockNode.PanelNode(
                AREA, List.of(), List.of(primitive), List.of(), List.of(), null, List.of(), null);
        return new DisplayListBuilder(
                        scene(Map.of("panel", panel), Map.of()), ViewState.UNTOUCHED, Set.of(), new Fonts(), 1, 1)
                .build(AREA, true);
    }
}
