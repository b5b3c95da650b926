package dev.plotwire.testing;

import dev.plotwire.blocks.Axis;
import dev.plotwire.blocks.AxisBlock;
import dev.plotwire.figures.Figure;
import dev.plotwire.geometry.Point;
import dev.plotwire.geometry.Range;
import dev.plotwire.layout.Block;
import dev.plotwire.plots.Plot;
import dev.plotwire.protocol.events.ClientMessage;
import dev.plotwire.protocol.events.ClientMessage.KeyAction;
import dev.plotwire.protocol.events.ClientMessage.PointerAction;
import dev.plotwire.protocol.events.ClientMessage.Spot;
import dev.plotwire.protocol.events.WidgetValue;
import dev.plotwire.protocol.scene.BlockNode;
import dev.plotwire.protocol.scene.BlockNode.Freedom;
import dev.plotwire.protocol.scene.Control;
import dev.plotwire.protocol.scene.Dimensions;
import dev.plotwire.protocol.scene.EventKind;
import dev.plotwire.protocol.scene.Interval;
import dev.plotwire.protocol.scene.Rect;
import dev.plotwire.protocol.scene.Ruler;
import dev.plotwire.protocol.scene.Scene;
import dev.plotwire.protocol.scene.Vec3;
import dev.plotwire.protocol.scene.ViewState;
import dev.plotwire.scales.internal.Scales;
import dev.plotwire.server.internal.hosting.Admission;
import dev.plotwire.server.internal.hosting.Hosting;
import dev.plotwire.server.internal.hosting.PerViewerFigures;
import dev.plotwire.server.internal.hosting.Publication;
import dev.plotwire.server.internal.hosting.PublishedFigure;
import dev.plotwire.server.internal.hosting.Role;
import dev.plotwire.server.internal.hosting.SharedFigure;
import dev.plotwire.signals.internal.Failures;
import dev.plotwire.viewers.Viewer;
import dev.plotwire.widgets.Button;
import dev.plotwire.widgets.IntervalSlider;
import dev.plotwire.widgets.Menu;
import dev.plotwire.widgets.Slider;
import dev.plotwire.widgets.Switch;
import dev.plotwire.widgets.Textbox;
import dev.plotwire.widgets.Widget;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A viewer for unit tests. It sends a figure the messages that a browser would, through the same session code.
 *
 * <p>Each action returns once its listeners have run and the figure is up to date. If a page would then show a new
 * error, as when a listener throws, the action throws an {@link AssertionError}. Use a viewer from one thread, and not
 * from a listener.
 */
public final class TestViewer implements AutoCloseable {
    private static final ClientMessage.Held LEFT = new ClientMessage.Held(0, false, false, false, false);
    private static final ClientMessage.Held NO_BUTTON = new ClientMessage.Held(-1, false, false, false, false);

    private final MemoryTab tab;
    private final Map<String, Interval> chosenLimits = new LinkedHashMap<>();
    private int inputs;

    private TestViewer(MemoryTab tab) {
        this.tab = tab;
    }

    /** Opens a figure in a window of a size in pixels, as an anonymous viewer with control. */
    public static TestViewer of(Figure figure, int width, int height) {
        return builder().size(width, height).open(figure);
    }

    /** Returns a builder for a viewer with a user, parameters or fewer rights. */
    public static Builder builder() {
        return new Builder();
    }

    /** Clicks one of a plot's elements: a marker, a bar, a cell or a point of a line. */
    public TestViewer click(Plot<?> plot, int index) {
        return act(pointed(PointerAction.CLICK, screen().spotOf(plot, index)));
    }

    /**
     * Clicks at a place in data units. That hits an element whose own position is within 4 pixels; to hit a bar or a
     * cell, name it by its index.
     */
    public TestViewer click(AxisBlock<?> axis, Point place) {
        return act(pointed(PointerAction.CLICK, screen().spotAt(axis, place, EventKind.CLICK)));
    }

    /** Double-clicks one of a plot's elements. */
    public TestViewer doubleClick(Plot<?> plot, int index) {
        return act(pointed(PointerAction.DOUBLE_CLICK, screen().spotOf(plot, index)));
    }

    /** Moves the pointer onto one of a plot's elements. */
    public TestViewer hover(Plot<?> plot, int index) {
        return act(new ClientMessage.Pointed(PointerAction.HOVER, screen().spotOf(plot, index), NO_BUTTON));
    }

    /** Returns the tooltip that the program gives an element, or nothing where a browser shows its coordinates. */
    public Optional<String> tooltip(Plot<?> plot, int index) {
        act(new ClientMessage.Pointed(PointerAction.INSPECT, screen().spotOf(plot, index), NO_BUTTON));
        return Optional.ofNullable(tab.scene().replies().tooltip()).map(Scene.InspectorReply::text);
    }

    /** Drags one of a plot's elements to a place in data units. */
    public TestViewer drag(Plot<?> plot, int index, Point to) {
        return drag(screen().spotOf(plot, index), Screen.vec(to));
    }

    /** Drags between two places in data units. Where nothing listens for that, it pans a flat axis. */
    public TestViewer drag(AxisBlock<?> axis, Point from, Point to) {
        Screen screen = screen();
        Spot start = screen.spotAt(axis, from, EventKind.DRAG);
        boolean isHeard =
                !start.layer().isEmpty() || screen.bodyOf(axis).events().contains(EventKind.DRAG);
        if (isHeard && !tab.viewer().isViewOnly()) return drag(start, Screen.vec(to));
        BlockNode.FlatAxisNode node = screen.flatNodeOf(axis);
        List<Interval> limits = tab.limitsOf(axis);
        return changeView(node, node.body().gestures().pan(), d -> {
            var scale = (d == 0 ? node.x() : node.y()).scale();
            Interval scaled = Scales.forward(scale, limits.get(d));
            double shift = Scales.forward(scale, Screen.vec(from).get(d))
                    - Scales.forward(scale, Screen.vec(to).get(d));
            return new Interval(
                    Scales.inverse(scale, scaled.low() + shift), Scales.inverse(scale, scaled.high() + shift));
        });
    }

    /** Draws a selection box between two corners in data units. */
    public TestViewer select(AxisBlock<?> axis, Point from, Point to) {
        Screen screen = screen();
        return act(new ClientMessage.Selected(
                screen.idOf(axis), Screen.vec(from), Screen.vec(to), screen.elementsBetween(axis, from, to), LEFT));
    }

    /** Zooms to a box between two corners in data units, in the directions that the axis allows. */
    public TestViewer zoom(Axis axis, Point from, Point to) {
        BlockNode.FlatAxisNode node = screen().flatNodeOf(axis);
        return changeView(node, node.body().gestures().boxZoom(), d -> {
            double one = Screen.vec(from).get(d);
            double other = Screen.vec(to).get(d);
            return new Interval(Math.min(one, other), Math.max(one, other));
        });
    }

    /** Goes back to the program's limits. */
    public TestViewer resetView() {
        chosenLimits.clear();
        return act(new ClientMessage.ViewChanged(view()));
    }

    /** Presses and releases a key, named as browsers do, with the pointer over no axis. */
    public TestViewer press(String key) {
        return act(
                new ClientMessage.Keyed(key, KeyAction.DOWN, MemoryTab.NOWHERE, NO_BUTTON),
                new ClientMessage.Keyed(key, KeyAction.UP, MemoryTab.NOWHERE, NO_BUTTON));
    }

    /** Presses a button. */
    public TestViewer click(Button button) {
        return use(button, new WidgetValue.Pressed());
    }

    /** Flips a toggle or a checkbox. */
    public TestViewer click(Switch<?> control) {
        return use(control, new WidgetValue.Switched(!control.value.get()));
    }

    /** Moves a slider to one of its stops. */
    public <T> TestViewer slide(Slider<T> slider, T value) {
        return use(slider, new WidgetValue.Stepped(List.of(stepOf(slider.values(), value))));
    }

    /** Moves both ends of a slider. */
    public <T> TestViewer slide(IntervalSlider<T> slider, T low, T high) {
        return use(
                slider, new WidgetValue.Stepped(List.of(stepOf(slider.values(), low), stepOf(slider.values(), high))));
    }

    /** Chooses one of a menu's options. */
    public <T> TestViewer choose(Menu<T> menu, T option) {
        int index = menu.options().get().indexOf(option);
        if (index >= 0
                && screen().nodeOf(menu) instanceof BlockNode.WidgetNode node
                && node.control() instanceof Control.MenuControl shown)
            return use(menu, new WidgetValue.Chosen(index, shown.options().get(index)));
        throw new IllegalArgumentException(option + " is not among the menu's options.");
    }

    /** Enters a text. The box keeps its value if its validator refuses. */
    public TestViewer type(Textbox box, String text) {
        return use(box, new WidgetValue.Typed(text));
    }

    /** Gives the window another size in pixels. */
    public TestViewer resize(int width, int height) {
        return act(resized(width, height));
    }

    /** Returns the limits that this viewer sees: x, y and z, or the angle and the radius. */
    public List<Range> limits(AxisBlock<?> axis) {
        var unused = screen().idOf(axis);
        return tab.limitsOf(axis).stream()
                .map(limits -> new Range(limits.low(), limits.high()))
                .toList();
    }

    /** Returns where a block is. Of an axis, that is the area of its data, without the labels. */
    public PixelBox rectangle(Block<?> block) {
        Screen screen = screen();
        Rect box = screen.nodeOf(block).box();
        return new PixelBox(box.left(), screen.scene().size().height() - box.top(), box.width(), box.height());
    }

    /** Returns the error that a page would show now. */
    public Optional<String> error() {
        return Optional.ofNullable(screen().scene().error());
    }

    /** Returns the viewer as listeners get it. */
    public Viewer viewer() {
        return tab.viewer();
    }

    /** Returns false once the program has disconnected this viewer, or it has been closed. */
    public boolean isConnected() {
        return tab.isOpen();
    }

    /** Leaves for good, and returns when the listeners for that have run. */
    @Override
    public void close() {
        tab.leave();
    }

    private Screen screen() {
        tab.settle();
        tab.requireOpen();
        return new Screen(tab.scene(), tab.data(), view());
    }

    private TestViewer act(ClientMessage... messages) {
        String before = screen().scene().error();
        int failures = tab.callbackFailures();
        for (ClientMessage message : messages) {
            // One by one, since a callback that succeeds clears the error of the one before.
            tab.tell(message);
            tab.settle();
            // A listener that fails again leaves the same text on the page.
            requireNoErrorBut(tab.callbackFailures() == failures ? before : null);
        }
        return this;
    }

    private void requireNoErrorBut(@Nullable String known) {
        String error = tab.isOpen() ? tab.scene().error() : null;
        if (error != null && !error.equals(known)) throw new AssertionError("The page shows an error. " + error);
    }

    private TestViewer use(Widget<?> widget, WidgetValue value) {
        return act(new ClientMessage.WidgetChanged(++inputs, screen().idOf(widget), value));
    }

    private TestViewer drag(Spot start, Vec3 to) {
        var end = new Spot(start.axis(), to, start.layer(), start.index(), to);
        return act(
                pointed(PointerAction.DRAG_START, start),
                pointed(PointerAction.DRAG_MOVE, end),
                pointed(PointerAction.DRAG_END, end));
    }

    private TestViewer changeView(BlockNode.FlatAxisNode node, Freedom freedom, IntFunction<Interval> limits) {
        List<Ruler> rulers = List.of(node.x(), node.y());
        for (int d = 0; d < rulers.size(); d++)
            if (freedom == Freedom.FREE || freedom == (d == 0 ? Freedom.X_ONLY : Freedom.Y_ONLY))
                chosenLimits.put(rulers.get(d).viewKey(), limits.apply(d));
        return act(new ClientMessage.ViewChanged(view()));
    }

    private ViewState view() {
        return new ViewState(
                chosenLimits.entrySet().stream()
                        .map(chosen -> new ViewState.ChosenLimits(chosen.getKey(), chosen.getValue()))
                        .toList(),
                List.of());
    }

    private static int stepOf(List<?> stops, Object value) {
        int step = stops.indexOf(value);
        if (step < 0) throw new IllegalArgumentException("The slider has no stop at " + value + ". See its values().");
        return step;
    }

    private static ClientMessage pointed(PointerAction action, Spot spot) {
        return new ClientMessage.Pointed(action, spot, LEFT);
    }

    private static ClientMessage resized(int width, int height) {
        if (width < 1 || height < 1)
            throw new IllegalArgumentException("A window cannot be " + width + " x " + height + " pixels.");
        return new ClientMessage.Resized(new Dimensions(width, height), 1);
    }

    /** Who a test viewer is, and how large its window. */
    public static final class Builder {
        private final Map<String, String> parameters = new HashMap<>();
        private ClientMessage size = resized(900, 640);
        private @Nullable String user;
        private Role role = Role.CONTROL;

        private Builder() {}

        /** Sets the window's size in pixels. Default: 900 x 640. */
        public Builder size(int width, int height) {
            size = resized(width, height);
            return this;
        }

        /** Sets the viewer's user. Default: none. */
        public Builder user(String name) {
            user = name;
            return this;
        }

        /** Adds a query parameter of the viewer's link. */
        public Builder parameter(String name, String value) {
            parameters.put(name, value);
            return this;
        }

        /** Lets the viewer only look. */
        public Builder viewOnly() {
            role = Role.VIEW_ONLY;
            return this;
        }

        /** Opens a figure as {@code publish} would serve it. */
        public TestViewer open(Figure figure) {
            return open(
                    hosting -> new SharedFigure(new PublishedFigure(figure, hosting.workers, hosting.limits, "")),
                    new CompletableFuture<>());
        }

        /** Opens a figure as {@code publishPerViewer} would serve it. What the factory throws, this throws. */
        public TestViewer openPerViewer(Function<? super Viewer, Figure> factory) {
            var failure = new CompletableFuture<Throwable>();
            Function<Viewer, Figure> watched = viewer -> {
                try {
                    return factory.apply(viewer);
                } catch (Throwable thrown) {
                    failure.complete(thrown);
                    throw thrown;
                }
            };
            return open(hosting -> new PerViewerFigures(watched, hosting), failure);
        }

        private TestViewer open(Function<Hosting, Publication> publisher, CompletableFuture<Throwable> failure) {
            var tab = new MemoryTab(publisher, new Admission(role, user, Map.copyOf(parameters), ""));
            tab.open();
            tab.tell(size);
            try {
                var viewer = new TestViewer(tab);
                tab.settle();
                viewer.requireNoErrorBut(null);
                if (failure.isDone()) throw Failures.rethrow(failure.join());
                return viewer;
            } catch (Throwable unusable) {
                tab.leave();
                throw unusable;
            }
        }
    }
}
