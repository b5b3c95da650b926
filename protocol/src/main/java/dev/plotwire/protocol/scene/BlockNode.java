package dev.plotwire.protocol.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A block of a figure after layout: an axis, a panel of shapes and text, or a widget. */
public sealed interface BlockNode {
    Rect box();

    /** Calls the visitor's method for this kind of block. */
    <R> R accept(Visitor<R> visitor);

    /** An operation with a method per kind of block, so that the compiler finds a missing one. */
    interface Visitor<R> {
        R axis(AxisNode node);

        R panel(PanelNode node);

        R widget(WidgetNode node);
    }

    /** A block that holds plots. */
    sealed interface AxisNode extends BlockNode {
        AxisBody body();

        /** Calls the visitor's method for this kind of axis. */
        <R> R acceptAxis(AxisVisitor<R> visitor);

        @Override
        default <R> R accept(Visitor<R> visitor) {
            return visitor.axis(this);
        }
    }

    /** An operation with a method per kind of axis, so that the compiler finds a missing one. */
    interface AxisVisitor<R> {
        R flatAxis(FlatAxisNode node);

        R boxAxis(BoxAxisNode node);

        R freeScene(FreeSceneNode node);

        R polarAxis(PolarAxisNode node);
    }

    /** An edge of a box. */
    enum BoxEdge {
        LEFT,
        RIGHT,
        BOTTOM,
        TOP
    }

    /** The directions in which a gesture acts. */
    enum Freedom {
        FREE,
        X_ONLY,
        Y_ONLY,
        Z_ONLY,
        OFF
    }

    /** What a viewer may do to an axis. */
    record AllowedGestures(Freedom pan, Freedom zoom, Freedom boxZoom, Freedom orbit, boolean reset) {}

    /** The texts above an axis, aligned from 0 (left) to 1 (right). */
    record Heading(Caption title, Caption subtitle, double align) {}

    /**
     * The properties that all kinds of axis share.
     *
     * @param plots the ids of the primitives inside, back to front. Each is its plot's id, a dot and a number.
     * @param cameraKey changes when the program asks for another camera or rotation, which ends a viewer's own
     * @param lighting absent on a flat axis
     * @param valueKinds for x, y and z, the finder that names their times or categories; else an automatic one
     */
    record AxisBody(
            List<String> plots,
            Heading heading,
            Rgba background,
            Stroke spine,
            AllowedGestures gestures,
            String cameraKey,
            @Nullable Lighting lighting,
            List<EventKind> events,
            List<TickFinder> valueKinds) {
        public AxisBody with(Heading other) {
            return new AxisBody(plots, other, background, spine, gestures, cameraKey, lighting, events, valueKinds);
        }
    }

    /**
     * A flat axis whose data fill the box.
     *
     * @param limitAspect if given, the limits widen until a unit of x is this many times as long as one of y
     */
    record FlatAxisNode(
            Rect box,
            AxisBody body,
            Ruler x,
            Ruler y,
            BoxEdge xEdge,
            BoxEdge yEdge,
            List<BoxEdge> spines,
            @Nullable Double limitAspect)
            implements AxisNode {
        @Override
        public <R> R acceptAxis(AxisVisitor<R> visitor) {
            return visitor.flatAxis(this);
        }
    }

    /**
     * A 3D box axis.
     *
     * @param aspect the lengths of the box's sides relative to each other; absent, they follow the limits
     */
    record BoxAxisNode(
            Rect box,
            AxisBody body,
            Ruler x,
            Ruler y,
            Ruler z,
            BoxLens lens,
            @Nullable Vec3 aspect,
            boolean frontSpines)
            implements AxisNode {
        @Override
        public <R> R acceptAxis(AxisVisitor<R> visitor) {
            return visitor.boxAxis(this);
        }
    }

    /** The camera of a 3D box axis. */
    record BoxLens(double azimuth, double elevation, double perspectiveness, BoxFit fit) {}

    /** How a 3D box is fitted into its rectangle. */
    enum BoxFit {
        FIT,
        FIT_ZOOM,
        STRETCH,
        FREE
    }

    /** A bare 3D view of data that lie within a sphere. Without an eye, the camera steps back until the sphere fits. */
    record FreeSceneNode(
            Rect box,
            AxisBody body,
            Vec3 center,
            double radius,
            @Nullable Vec3 eye,
            Vec3 lookAt,
            Vec3 up,
            double fieldOfView)
            implements AxisNode {
        @Override
        public <R> R acceptAxis(AxisVisitor<R> visitor) {
            return visitor.freeScene(this);
        }
    }

    /** A polar axis. Its labels lie inside the box, and its plots are cut to its sector if {@code clip} is on. */
    record PolarAxisNode(
            Rect box, AxisBody body, Ruler theta, Ruler r, PolarMapping mapping, RadialLabels rLabels, boolean clip)
            implements AxisNode {
        @Override
        public <R> R acceptAxis(AxisVisitor<R> visitor) {
            return visitor.polarAxis(this);
        }
    }

    /**
     * Takes (theta, r) to the radius {@code r - radiusAtOrigin} at the angle {@code direction * (theta + theta0)}.
     *
     * @param clipR whether a negative radius is a gap instead of a point on the opposite side
     * @param thetaAsX whether points are (theta, r) and not (r, theta)
     */
    record PolarMapping(double radiusAtOrigin, double theta0, int direction, boolean clipR, boolean thetaAsX) {}

    /**
     * Where the r labels stand.
     *
     * @param ray the theta of their ray; absent, an edge of the sector
     * @param rotation theirs if the turn is {@link LabelTurn#FIXED}
     */
    record RadialLabels(@Nullable Double ray, boolean mirrored, LabelTurn turn, double rotation) {}

    /** How the r labels are turned. */
    enum LabelTurn {
        AUTOMATIC,
        FIXED,
        RADIAL,
        ALIGNED
    }

    /** A label, a box, a legend or a colorbar: what to draw, from back to front, in the figure's pixels. */
    record PanelNode(
            Rect box,
            List<Fill> fills,
            List<Primitive> shapes,
            List<Outline> outlines,
            List<PlacedText> texts,
            @Nullable EdgeRuler ruler,
            List<LegendEntry> entries,
            @Nullable MoreEntries more)
            implements BlockNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.panel(this);
        }
    }

    /** A convex polygon. */
    record Fill(List<Vec2> corners, Rgba color) {}

    /** A line that is snapped to the screen's pixels. */
    record Outline(List<Vec2> path, Stroke stroke) {}

    /** A text with the point {@code anchor} of its box, in fractions from the bottom left, on {@code at}. */
    record PlacedText(List<TextRun> runs, TextStyle style, Vec2 at, Vec2 anchor, double rotation) {}

    /** A ruler along one edge of a rectangle. */
    record EdgeRuler(Ruler ruler, Rect along, BoxEdge edge) {}

    /**
     * A legend entry: a click in its area hides or shows some plots. While they are hidden, the veil color covers it.
     */
    record LegendEntry(Rect area, List<String> plots, Rgba veil) {}

    /** The entries that did not fit into a legend, and the area of the note that stands for them. */
    record MoreEntries(Rect area, List<ListedEntry> entries) {}

    /** A legend entry that did not fit. */
    record ListedEntry(String label, Rgba color, List<String> plots) {}

    /**
     * An HTML control.
     *
     * @param labelWidth the least room for the label
     */
    record WidgetNode(Rect box, String label, double labelWidth, boolean enabled, Control control)
            implements BlockNode {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.widget(this);
        }
    }
}
